package org.casewell.eligibility;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.refusal;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change that names only the facts that have changed. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class AmendmentTest {
  private static final String STATED =
      "'student': true, 'resources': [], 'americanIndian': true, 'tax': {'files': true, 'claims': ['cleo']},";

  @Test
  void namedFactsAreReplacedAndTheOthersStay() {
    Story story = family();

    JsonPath change = amend(story, "2026-06-01", wages(1700));

    assertThat(change.getList("people.ref")).containsExactly("ana");
    assertThat(story.of("ana", "facts.incomes.amount")).isEqualTo("[1700]");
    assertThat(story.of("ana", "facts.student")).isEqualTo("true");
    assertThat(story.of("ana", "facts.tax.claims")).isEqualTo("[cleo]");
    assertThat(story.decide().getList("people.householdSize")).containsExactly(2, 2);
  }

  @Test
  void nullRemovesAFact() {
    Story story = family();

    amend(story, "2026-06-01", "'resources': null, 'incomes': null, 'americanIndian': null");

    assertThat(story.of("ana", "facts.resources")).isNull();
    assertThat(story.of("ana", "facts.incomes")).isEqualTo("[]");
    assertThat(story.of("ana", "facts.americanIndian")).isEqualTo("false");
    assertThat(story.of("ana", "facts.student")).isEqualTo("true");
  }

  @Test
  void anAmendmentThatSaysNothingNewNeedsNoDecision() {
    Story story = family();

    assertThat(amend(story, "2026-06-01", wages(1500)).getString("decideBy")).isNull();
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aBackDatedAmendmentAndALaterOneOfAnotherFactBothHold() {
    Story story = family();
    amend(story, "2026-06-05", "'pregnancy': {'babies': 1}");

    amend(story, "2026-05-01", wages(1700));

    assertThat(story.of("ana", "facts.incomes.amount")).isEqualTo("[1700]");
    assertThat(story.of("ana", "facts.pregnancy.babies")).isEqualTo("1");
    story.decide();
    String may = "items.find { it.facts.date == '2026-05-01' }.facts.people[0].";
    assertThat(story.get("decisions").getString(may + "incomes.amount")).isEqualTo("[1700]");
    assertThat(story.get("decisions").getString(may + "pregnancy")).isNull();
  }

  @Test
  void aBackDatedFactGivesWayToALaterChangeOfTheSameFact() {
    Story story = family();
    amend(story, "2026-06-05", wages(900));

    amend(story, "2026-05-01", wages(1700) + ", 'otherInsurance': true");

    assertThat(story.of("ana", "facts.incomes.amount")).isEqualTo("[900]");
    assertThat(story.of("ana", "facts.otherInsurance")).isEqualTo("true");
  }

  @Test
  void theFactsOfRetroactiveMonthsLeaveTheApplicationAsItWas() {
    Story story = applied("PA", "2026-04-10", "'retroactive': true,", member(ana(1500)));

    amend(story, "2026-01-01", wages(9000));
    story.decide();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 null");
  }

  @Test
  void aCoveredPregnancyEndsOnlyOnADay() {
    Story story =
        approved("PA", "2026-04-10", member(ana(1500, "'pregnancy': {'babies': 1},")))
            .on("2026-06-10");

    assertThat(refusal(story.attempt("changes", "{'amend': [{'ref': 'ana', 'pregnancy': null}]}")))
        .isEqualTo("400 amend[0].pregnancy");
    amend(story, "2026-06-08", "'pregnancy': null, " + wages(9000));

    // Twelve months, to the end of the last: 42 U.S.C. 1396a(e)(16).
    assertThat(story.decide().getString("people[0].protectedThrough")).isEqualTo("2027-06-30");
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'student': true}                                                 | amend[0].ref
          {'ref': 'nobody'}                                                 | amend[0].ref
          {'ref': 'ana'}, {'ref': 'ana'}                                    | amend[1].ref
          null                                                              | amend[0]
          {'ref': 'ana', 'wages': 5}                                        | amend[0].wages
          {'ref': 'ana', 'named': []}                                       | amend[0].named
          {'ref': 'ana', 'student': 'yes'}                                  | amend[0].student
          {'ref': 'ana', 'activityHours': 900}                              | amend[0].activityHours
          {'ref': 'ana', 'birthDate': null}                                 | amend[0].birthDate
          {'ref': 'ana', 'birthDate': '1991-01-01'}                         | amend[0].birthDate
          {'ref': 'ana', 'citizenship': null}                               | amend[0].citizenship
          {'ref': 'ana', 'applying': false}                                 | amend[0].applying
          {'ref': 'ana', 'spouse': 'nobody'}                                | amend[0].spouse
          {'ref': 'ana', 'parents': ['cleo']}                               | amend[0].parents[0]
          {'ref': 'ana', 'incomes': [{'type': 'WAGES', 'frequency': 'ONCE'}]} | amend[0].incomes[0].amount
          {'ref': 'ana', 'incomes': [{'type': 'WAGES', 'amount': -5, 'frequency': 'ONCE'}]} | amend[0].incomes[0].amount
          """)
  void aFaultNamesItsFieldAndNothingIsStored(String amendments, String field) {
    Story story = family();

    Response answer =
        story.attempt(
            "changes", "{'occurredOn': '2026-06-01', 'amend': [%s]}".formatted(amendments));

    assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(400);
    assertThat(answer.jsonPath().getList("errors.field")).containsExactly(field);
    assertThat(story.get("changes").getList("items")).isEmpty();
    assertThat(story.of("ana", "facts.citizenship")).isEqualTo("CITIZEN");
  }

  @Test
  void openApiGivesAnAmendmentEveryFactOfAPerson() {
    JsonPath schemas =
        given()
            .accept("application/json")
            .get("/q/openapi")
            .jsonPath()
            .setRootPath("components.schemas");

    assertThat(schemas.getMap("Amendment.properties").keySet())
        .isEqualTo(schemas.getMap("Person.properties").keySet());
    assertThat(schemas.getList("Amendment.required")).containsExactly("ref");
    assertThat(schemas.getList("Amendment.properties.incomes.anyOf.type"))
        .containsExactly("array", "null");
  }

  private static Story family() {
    return approved("PA", "2026-04-10", member(ana(1500, STATED)), member(cleo("")))
        .on("2026-06-10");
  }

  private static String wages(int amount) {
    return "'incomes': [{'type': 'WAGES', 'amount': %d, 'frequency': 'MONTHLY'}]".formatted(amount);
  }

  private static JsonPath amend(Story story, String day, String facts) {
    return story.post(
        "changes", "{'occurredOn': '%s', 'amend': [{'ref': 'ana', %s}]}".formatted(day, facts));
  }
}
