package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.refusal;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Who counts a new child: 42 CFR 435.603(f)(5). In Pennsylvania in 2026 an adult's limit is
 * $3,141.80 a month for three people, $3,795.00 for four and $4,448.20 for five.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class BirthTest {

  private static final String JOINT =
      "'spouse': 'mom', 'tax': {'files': true, 'jointly': true, 'claims': ['kid']},";
  private static final String KID =
      "{'ref': 'kid', 'birthDate': '2020-03-03', 'citizenship': 'CITIZEN', 'parents': ['mom', 'dad']}";

  @Test
  void theFatherStaysCoveredInAHouseholdOfFour() {
    Story story = family(1, 3400);

    newborn(story.on("2026-08-17"), "baby");

    assertStillCovered(story, 4);
    assertThat(story.coverage("baby")).containsExactly("MEDICAID 2026-08-14 null");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aBabyWhoIsAddedByAChangeEndsThePregnancyJustTheSame() {
    Story story = family(1, 3400).on("2026-08-17");

    add(story, child("baby", "2026-08-14"));

    assertStillCovered(story, 4);
    assertThat(story.of("mom", "facts.pregnancy")).isNull();
    assertThat(story.of("mom", "facts.postpartum.endedOn")).isEqualTo("2026-08-14");
    assertThat(story.coverage("baby")).containsExactly("MEDICAID 2026-08-14 null");
  }

  @Test
  void aLaterChangeThatForgetsTheChildInClaimsClosesNobodyAlsoAfterTheFirstBirthday() {
    Story story = family(1, 3400);
    newborn(story.on("2026-08-17"), "baby");

    story.on("2026-10-01").change(dad(3450, JOINT));
    assertStillCovered(story, 4);

    story.on("2027-09-01").change(dad(3500, JOINT));
    assertStillCovered(story, 4);
  }

  @Test
  void theBabyDropsOutOnlyWhenAParentSaysThatTheyWillNotClaimIt() {
    Story story = family(1, 3400);
    newborn(story.on("2026-08-17"), "baby");

    String plans =
        "'spouse': 'mom', 'tax': {'files': true, 'jointly': true, 'claims': ['kid'], 'doesNotClaim': ['%s']},";
    assertThat(
            refusal(
                story.attempt(
                    "changes", "{'people': [%s]}".formatted(dad(3400, plans.formatted("bby"))))))
        .isEqualTo("400 people[0].tax.doesNotClaim");
    story.on("2026-10-01").change(dad(3400, plans.formatted("baby")));

    assertThat(size(story, "dad")).isEqualTo(3);
    assertThat(story.lastClosure("people.ref")).isEqualTo("[dad]");
  }

  @Test
  void anOlderChildWhoJoinsCountsForTheParentsAndTheSibling() {
    Story story =
        approved("PA", "2026-04-10", member(mom("")), member(dad(3000, JOINT)), member(KID))
            .on("2026-06-10");

    add(story, child("niece", "2018-01-05"));

    assertStillCovered(story, 4);
    assertThat(size(story, "kid")).isEqualTo(4);
  }

  @Test
  void adoptingABabyDoesNotEndAPregnancyThatHasMonthsToRun() {
    Story story =
        approved(
            "PA",
            "2026-04-10",
            member(mom("'pregnancy': {'babies': 1, 'dueDate': '2026-12-01'},")),
            member(dad(3400, JOINT)),
            member(KID));

    add(story.on("2026-05-10"), child("baby", "2026-05-01"));

    assertThat(story.of("mom", "facts.pregnancy.babies")).isEqualTo("1");
    assertStillCovered(story, 5);
  }

  @Test
  void unmarriedParentsWhoEachFileBothCountTheBaby() {
    String files = "'tax': {'files': true},";
    Story story =
        approved("PA", "2026-04-10", member(mom(files + expecting(1))), member(dad(1500, files)));

    newborn(story.on("2026-08-17"), "baby");

    assertThat(size(story, "mom")).isEqualTo(2);
    assertThat(size(story, "dad")).isEqualTo(2);
    assertThat(size(story, "baby")).isEqualTo(3);
  }

  @Test
  void theBabyOfADependantCountsOnTheReturnThatItsMotherIsOn() {
    String girl =
        "{'ref': 'mom', %s 'birthDate': '2009-01-20', 'citizenship': 'CITIZEN', 'parents': ['dad']}"
            .formatted(expecting(1));
    Story story =
        approved(
            "PA",
            "2026-04-10",
            member(girl),
            member(dad(3000, "'tax': {'files': true, 'claims': ['mom']},")));

    story
        .on("2026-08-17")
        .post("newborns", member("{'ref': 'baby', 'birthDate': '2026-08-14', 'mother': 'mom'}"));

    assertStillCovered(story, 3);
    assertThat(size(story, "mom")).isEqualTo(3);
  }

  @Test
  void theSecondTwinCountsWhileOnlyTheFirstHasBeenAdded() {
    Story story = family(2, 4200).on("2026-08-17");

    newborn(story, "one");
    assertStillCovered(story, 5);
    assertThat(story.tasks()).containsExactly("CONFIRM_BIRTH 2026-08-17");

    story.change(mom("'spouse': 'dad',"));
    assertStillCovered(story, 5);

    add(story, child("two", "2026-08-15"));
    assertStillCovered(story, 5);
    assertThat(story.coverage("two")).containsExactly("MEDICAID 2026-08-15 null");
    assertThat(story.of("mom", "facts.babiesNotListed")).isNull();
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aTwinWhoWasNotBornStopsCountingWhenTheWorkerSaysSo() {
    Story story = family(2, 3400).on("2026-08-17");
    newborn(story, "one");

    story.post("changes", "{'amend': [{'ref': 'mom', 'babiesNotListed': null}]}");
    story.decide();

    assertStillCovered(story, 4);
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aChangeBetweenTheDueDateAndALateReportPresumesTheBirth() {
    Story story = family(1, 3400);
    assertThat(story.on("2026-09-14").dailyRun().tasks()).isEmpty();
    assertThat(story.on("2026-09-15").dailyRun().tasks())
        .containsExactly("CONFIRM_BIRTH 2026-09-15");

    JsonPath decision = story.on("2026-10-01").change(dad(3450, JOINT));
    assertStillCovered(story, 4);
    assertThat(decision.getString("facts.people[0].postpartum.endedOn")).isEqualTo("2026-08-15");

    newborn(story.on("2026-11-20"), "baby");
    assertStillCovered(story, 4);
    assertThat(story.coverage("baby")).containsExactly("MEDICAID 2026-08-14 null");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aRenewalBeforeTheBirthIsReportedCountsTheBabyToo() {
    Story story = family(1, 3400).on("2027-01-05").income("dad", 3400).income("mom", 0).dailyRun();

    assertThat(story.renewal("dad")).isEqualTo("RENEWED_EX_PARTE");
    assertStillCovered(story, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "closures, '{\"reason\": \"DEATH\", \"people\": [\"dad\"], \"dateOfDeath\": \"2026-06-08\"}'",
    "changes, '{\"occurredOn\": \"2026-06-08\", \"remove\": [\"dad\"]}'"
  })
  void theChildStaysWithTheParentWhoIsLeftWhenTheOneWhoClaimedItGoes(String route, String body) {
    Story story =
        approved(
            "PA",
            "2026-04-10",
            member(mom("'tax': {'files': true, 'jointly': true},")),
            member(dad(1000, JOINT)),
            member(KID));

    story.on("2026-06-10").post(route, body);
    story.decide();

    assertThat(size(story, "mom")).isEqualTo(2);
  }

  @Test
  void aPostpartumPeriodThatMovesTheRenewalIsTold() {
    Story story = family(1, 1000).on("2026-06-10");
    story.post(
        "changes", "{'occurredOn': '2026-06-08', 'amend': [{'ref': 'mom', 'pregnancy': null}]}");

    story.decide();

    assertThat(story.of("mom", "renewalDue")).isEqualTo("2027-06-30");
    assertThat(story.sent("CaseDecided")).hasSize(2);
  }

  @Test
  void aBabyWhoIsFirstReportedOnARenewalFormCounts() {
    Story story = family(1, 3400).on("2027-02-10").dailyRun().mailPacket();

    story
        .on("2027-02-20")
        .post("renewal-forms", "{'add': [%s]}".formatted(child("baby", "2026-08-14")));

    assertStillCovered(story, 4);
    assertThat(story.coverage("baby")).containsExactly("MEDICAID 2026-08-14 null");
    assertThat(story.tasks()).isEmpty();
  }

  private static void assertStillCovered(Story story, int householdSize) {
    assertThat(size(story, "dad")).isEqualTo(householdSize);
    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(story.coverage("dad")).first().asString().startsWith("MEDICAID 2026-04-01");
    assertThat(story.coverage("dad")).last().asString().endsWith("null");
  }

  /** In the last decision about this person. */
  private static int size(Story story, String ref) {
    return story
        .get("decisions")
        .getInt(
            "items.people.flatten().findAll { it.ref == '%s' }[-1].householdSize".formatted(ref));
  }

  private static Story family(int babies, int wages) {
    return approved(
        "PA",
        "2026-04-10",
        member(
            mom(expecting(babies) + "'spouse': 'dad', 'tax': {'files': true, 'jointly': true},")),
        member(dad(wages, JOINT)),
        member(KID));
  }

  private static String expecting(int babies) {
    return "'pregnancy': {'babies': %d, 'dueDate': '2026-08-15'},".formatted(babies);
  }

  private static String mom(String more) {
    return "{'ref': 'mom', %s 'birthDate': '1994-04-02', 'citizenship': 'CITIZEN'}".formatted(more);
  }

  private static String dad(int wages, String more) {
    return "{'ref': 'dad', %s 'birthDate': '1982-06-09', 'citizenship': 'CITIZEN', 'incomes': [{'type': 'WAGES', 'amount': %d, 'frequency': 'MONTHLY'}]}"
        .formatted(more, wages);
  }

  private static String child(String ref, String born) {
    return member(
        "{'ref': '%s', 'birthDate': '%s', 'citizenship': 'CITIZEN', 'parents': ['mom', 'dad']}"
            .formatted(ref, born));
  }

  private static void newborn(Story story, String ref) {
    story.post(
        "newborns",
        member(
            "{'ref': '%s', 'birthDate': '2026-08-14', 'mother': 'mom', 'otherParent': 'dad'}"
                .formatted(ref)));
  }

  private static void add(Story story, String child) {
    story.post("changes", "{'occurredOn': '%s', 'add': [%s]}".formatted(story.today, child));
    story.decide();
  }
}
