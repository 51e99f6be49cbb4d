package org.casewell.eligibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ADDRESS;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.IntStream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ApplicationTest {
  private static final String NONCITIZEN =
      "{'ref': 'ana', 'birthDate': '1990-04-02', 'citizenship': 'NONCITIZEN' %s}";
  private static final String RESIDENT =
      ", 'immigration': {'status': 'LAWFUL_PERMANENT_RESIDENT', 'since': '2015-01-01'}";

  @ParameterizedTest
  @CsvSource({"false, 2026-05-21", "true, 2026-07-05"})
  void anApplicationIsDueIn45DaysOr90ForDisability(boolean disabled, String due) {
    Story story =
        applied("PA", "2026-04-06", "", member(ana(900, "'disabled': %s,".formatted(disabled))));

    assertThat(story.get("").getString("decideBy")).isEqualTo(due);
    assertThat(story.tasks()).containsExactly("DECIDE_APPLICATION " + due);
  }

  @Test
  void aMissingFactPendsTheCaseAndItsAnswerCoversFromTheApplication() {
    Story story = approved("PA", "2026-04-06", member(NONCITIZEN.formatted("")));
    story.decide();
    assertThat(story.get("").getString("status")).isEqualTo("PENDING");
    assertThat(story.sent("CaseDecided"))
        .singleElement()
        .satisfies(
            event ->
                assertThat(event.getList("results.inquiry.items.kind"))
                    .containsExactly("IMMIGRATION_STATUS"));

    story
        .on("2026-05-04")
        .post("changes", "{'people': [%s]}".formatted(NONCITIZEN.formatted(RESIDENT)));
    story.decide();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 null");
    assertThat(story.get("information-requests").getList("items.status"))
        .containsExactly("ANSWERED");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void anApplicationIsDeniedForInformationOnlyAfterAMailedDeadline() {
    Story story = approved("PA", "2026-04-06", member(NONCITIZEN.formatted("")));
    String denial = "{'reason': 'INFORMATION_NOT_PROVIDED'}";
    assertThat(refusal(story.on("2026-06-01").attempt("denials", denial)))
        .isEqualTo("422 NO_DEADLINE_MISSED");
    story.mail(story.get("information-requests").get("items[0].id"));

    story.on("2026-07-02").post("denials", denial);

    String asked = story.get("information-requests").getString("items[0].items[0].kind");
    assertThat(story.last("CaseDecided").getList("results.people[0].reasons.code"))
        .containsExactly("INFORMATION_NOT_PROVIDED", "MISSING_" + asked);

    assertThat(story.get("").getString("status")).isEqualTo("DENIED");
    assertThat(story.last("CaseDecided").getString("results.people[0].reasons[0].text"))
        .contains("July 1, 2026");
  }

  /** Colorado's system asked for needless proof of assets, by a date that had passed. */
  @Test
  void noAssetsAreAskedOfAMagiAdultAndNoDeadlineIsShort() {
    Story story = approved("CO", "2026-04-06", member(ana(900))).on("2026-10-01");

    assertThat(
            refusal(
                story.attempt(
                    "information-requests", "{'items': [{'person': 'ana', 'kind': 'RESOURCES'}]}")))
        .isEqualTo("422 NOT_NEEDED");
    assertThat(
            refusal(
                story.attempt(
                    "information-requests",
                    "{'dueOn': '2019-05-01', 'items': [{'person': 'ana', 'kind': 'INCOME'}]}")))
        .isEqualTo("400 dueOn");
    assertThat(
            story
                .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}")
                .getString("dueOn"))
        .isEqualTo("2026-10-31");
  }

  @Test
  void aReasonableOpportunityRuns95DaysFromMailingAndLeavesEmergencyCare() {
    Story story = approved("PA", "2026-04-06", member(NONCITIZEN.formatted(RESIDENT)));
    String request =
        story
            .post(
                "information-requests", "{'items': [{'person': 'ana', 'kind': 'PROOF_OF_STATUS'}]}")
            .get("id");
    story.on("2026-04-07").mail(request);
    assertThat(story.get("information-requests/" + request).getString("dueOn"))
        .isEqualTo("2026-07-11");
    story.post("information-requests/" + request + "/extension", "{'dueOn': '2026-08-10'}");
    assertThat(
            refusal(
                story.on("2026-08-10").attempt("closures", "{'reason': 'STATUS_NOT_VERIFIED'}")))
        .isEqualTo("422 NO_DEADLINE_MISSED");

    story.mail(story.on("2026-08-11").close("STATUS_NOT_VERIFIED"));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-04-01 2026-08-31", "EMERGENCY_MEDICAID 2026-09-01 null");
  }

  @ParameterizedTest
  @CsvSource({"2026-05-06, 0", "2026-05-07, 1"})
  void iowaWantsAReasonAfterDay30ButNeverHoldsCoverageForIt(String decidedOn, int tasks) {
    Story story = applied("IA", "2026-04-06", "", member(ana(900))).on(decidedOn);

    story.decide();

    assertThat(story.coverage("ana")).hasSize(1);
    assertThat(story.tasks()).hasSize(tasks);
    story
        .by("worker")
        .body(Map.of("reason", "APPLICANT"))
        .put("/v1/cases/" + story.id + "/delay")
        .then()
        .body("delayReason", equalTo("APPLICANT"));
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void coverageStartsInTheFirstMonthInWhichAllTestsAreMet() {
    Story story = applied("VT", "2026-04-06", "", member(ana(9000)));

    story.on("2026-05-18").change(ana(0));

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-05-01 null");
    assertThat(story.last("CaseDecided").getList("results.enclosures.kind"))
        .containsExactly("MEMBER_CARD", "PSYCHIATRIC_SERVICES");
  }

  @Test
  void vermontEnclosesARecordForEachPersonAndBothBrochuresWithAnIncomeDenial() {
    Story story = approved("VT", "2026-04-06", member(ana(19000)), member(cleo("")));

    assertThat(story.last("CaseDecided").getList("results.enclosures.kind"))
        .containsExactly(
            "SPEND_DOWN_RECORD", "SPEND_DOWN_RECORD", "COVERED_SERVICES", "MEDICALLY_NEEDY");
  }

  @Test
  void eachRetroactiveMonthIsDecidedOnItsOwnFacts() {
    Story story = applied("PA", "2026-06-15", "'retroactive': true,", member(ana(900)));
    story.post(
        "changes",
        "{'occurredOn': '2026-04-01', 'people': [%s]}"
            .formatted(ana(900, "'livesInState': false,")));
    story.post("changes", "{'occurredOn': '2026-05-01', 'people': [%s]}".formatted(ana(800)));

    String decision = story.decide().get("id");

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-03-01 2026-03-31", "MEDICAID 2026-05-01 null");
    assertThat(story.get("decisions/" + decision + "/replay").getBoolean("matches")).isTrue();
  }

  @Test
  void aWithdrawnApplicationIsConfirmedAndCanBeMadeAgain() {
    Story story = applied("PA", "2026-04-06", "'language': 'es',", member(ana(900)));
    story.post("withdrawals", "{}");
    assertThat(story.get("").getString("status")).isEqualTo("WITHDRAWN");
    assertThat(story.last("CaseDecided").getString("results.people[0].reasons[0].text"))
        .contains("retirar la solicitud");
    assertThat(refusal(story.attempt("withdrawals", "{}"))).isEqualTo("409 NOT_PENDING");

    story.on("2026-08-10").post("reopenings", "{'appliedOn': '2026-08-07'}");
    story.decide();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-08-01 null");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2027-07-31");
  }

  @ParameterizedTest
  @CsvSource({"16, 201", "17, 422"})
  void anIowaCaseHoldsSixteenPeople(int people, int status) {
    String members =
        IntStream.range(0, people)
            .mapToObj(
                n ->
                    member(
                        "{'ref': 'p%d', 'birthDate': '1990-01-01', 'citizenship': 'CITIZEN'}"
                            .formatted(n)))
            .collect(joining(","));

    as("worker")
        .body(
            json(
                "{'state': 'IA', 'appliedOn': '2026-04-06', 'address': %s, 'people': [%s]}"
                    .formatted(ADDRESS, members)))
        .post("/v1/cases")
        .then()
        .statusCode(status);
  }
}
