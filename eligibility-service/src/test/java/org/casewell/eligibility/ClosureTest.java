package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.refusal;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.UUID;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ClosureTest {
  private static final String OPEN = "MEDICAID 2026-01-01 null";

  @ParameterizedTest
  @CsvSource({
    "VT, 2026-03-03, 2026-03-13",
    "VT, 2026-03-06, 2026-03-16",
    "PA, 2026-03-03, 2026-03-31",
    "PA, 2026-03-21, 2026-03-31",
    "PA, 2026-03-22, 2026-04-30"
  })
  void theLastCoveredDayIsCountedFromTheMailing(String state, String mailedOn, String lastDay) {
    Story story = adult(state).on("2026-03-03");
    JsonPath closure = story.post("closures", "{'reason': 'MOVED_OUT_OF_STATE'}");
    assertThat(closure.getString("status")).isEqualTo("AWAITING_NOTICE");
    assertThat(story.coverage("ana")).containsExactly(OPEN);

    story.on(mailedOn).mail(closure.get("id"));

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 " + lastDay);
    assertThat(story.on(lastDay).get("").getString("status")).isEqualTo("ACTIVE");
    assertThat(story.on("2026-05-01").get("").getString("status")).isEqualTo("CLOSED");
  }

  @Test
  void withNoNoticeMailedNobodysCoverageEndsAndTheQueueShowsIt() {
    Story story = adult("VT").on("2026-03-03");
    story.close("MOVED_OUT_OF_STATE");

    story.on("2026-09-01").dailyRun();

    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.tasks()).containsExactly("NOTICE_UNMAILED 2026-03-04");
    assertThat(RestAssured.get("/q/metrics").asString())
        .containsPattern("casewell_closures_awaiting_notice [1-9]");
  }

  @Test
  void wordOfAMailingThatComesLateTakesBackNoPastDay() {
    Story story = adult("VT").on("2026-03-03");
    String closure = story.close("MOVED_OUT_OF_STATE");

    story.on("2026-03-20").mail(closure, "2026-03-03");

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-03-20");
  }

  @Test
  void repeatedEventsAndTheCopysMailingGiveOneEndDate() {
    Story story = adult("VT").on("2026-03-03");
    String closure = story.close("MOVED_OUT_OF_STATE");
    String request =
        story
            .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'RESIDENCY'}]}")
            .get("id");
    String event =
        "{'noticeId': '%s', 'kind': 'CLOSURE', 'caseId': '%s', 'matters': ['%s'], 'copy': %s, 'mailedOn': '%s'}";
    for (String[] sent :
        new String[][] {
          {closure, "true", "2026-03-04"},
          {closure, "false", "2026-03-06"},
          {closure, "false", "2026-03-09"},
          {request, "false", "2026-03-09"}
        }) {
      Topics.publish(
          "casewell.notices",
          story.id,
          UUID.randomUUID(),
          "NoticeMailed",
          sent[2],
          json(event.formatted(UUID.randomUUID(), story.id, sent[0], sent[1], sent[2])));
    }

    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> story.get("information-requests").getString("items[0].status").equals("OPEN"));

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-03-16");
    assertThat(story.sent("CaseClosed")).hasSize(1);
  }

  @Test
  void ownRequestTakesEffectAtOnceAndStillGetsANotice() {
    Story story = adult("PA").on("2026-03-03");

    story.close("OWN_REQUEST");

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-03-03");
    assertThat(story.last("ClosureProposed").getList("results.people.result"))
        .containsExactly("ENDS");
    assertThat(refusal(story.attempt("decisions", "{}"))).isEqualTo("409 NOBODY_TO_DECIDE");
  }

  @Test
  void aDeathAppliesToAllOfThePersonsCasesAndAWrongOneLeavesNoGap() {
    Story iowa = adult("IA");
    Story vermont =
        approved(
            "VT",
            "2026-02-05",
            member(ana(900, "'id': '%s',".formatted(iowa.of("ana", "id")))),
            member(cleo("")));

    JsonPath closure =
        iowa.on("2026-03-10").post("closures", "{'reason': 'DEATH', 'dateOfDeath': '2026-03-02'}");

    assertThat(closure.getString("noticeCode")).isEqualTo("613");
    assertThat(iowa.coverage("ana"))
        .containsExactly("MEDICAID 2026-01-01 2026-03-02", "MEDICAID 2026-02-01 2026-03-02");
    assertThat(vermont.coverage("cleo")).containsExactly("MEDICAID 2026-02-01 null");
    assertThat(vermont.tasks()).contains("DEATH_REPORTED 2026-03-10", "DECIDE_CHANGE 2026-04-02");
    assertThat(iowa.last("ClosureProposed").getBoolean("household.addresseeDied")).isTrue();

    iowa.on("2026-06-01")
        .post(
            "closures/" + closure.get("id") + "/reinstatement", "{'reason': 'Another Ana died.'}");

    assertThat(iowa.coverage("ana")).containsExactly(OPEN, "MEDICAID 2026-02-01 null");
    assertThat(vermont.on("2026-06-01").of("ana", "standing")).isEqualTo("COVERED");
  }

  @Test
  void aSecondReasonHoldsWhenTheFirstIsClearedUp() {
    Story story = adult("VT").on("2026-03-03");
    String first = story.close("WHEREABOUTS_UNKNOWN");
    story.mail(first);
    assertThat(refusal(story.attempt("closures", "{'reason': 'WHEREABOUTS_UNKNOWN'}")))
        .isEqualTo("409 ALREADY_CLOSING");
    String second = story.on("2026-03-06").close("MOVED_OUT_OF_STATE");
    story.mail(second);
    assertThat(story.last("ClosureProposed").getBoolean("secondReason")).isTrue();
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-03-13");

    story.post("closures/" + first + "/reinstatement", "{'reason': 'She called.'}");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-03-16");

    story
        .on("2026-04-01")
        .post("closures/" + second + "/reinstatement", "{'reason': 'She never left.'}");
    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  @Test
  void aClosureThatIsReinstatedBeforeItsMailingEndsNothing() {
    Story story = adult("VT").on("2026-03-03");
    String closure = story.close("MOVED_OUT_OF_STATE");
    story.post("closures/" + closure + "/reinstatement", "{'reason': 'Wrong case.'}");

    story.mail(closure);

    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void returnedMailHoldsAClosureOnce() {
    Story story = adult("VT").on("2026-03-03");
    String closure = story.close("MOVED_OUT_OF_STATE");
    story.mail(closure).on("2026-03-09").bounce(closure);
    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.tasks()).containsExactly("RETURNED_MAIL 2026-03-09");

    String again =
        story.on("2026-03-10").post("closures/" + closure + "/resending", "{}").get("id");
    story.mail(again).on("2026-03-16").bounce(again);

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-03-20");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-13, true, false",
    "2026-03-14, false, false",
    "2026-06-01, false, false",
    "2026-06-02, false, true"
  })
  void anAppealBeforeTheDateOfActionRestoresCoverage(
      String filedOn, boolean continues, boolean late) {
    Story story = adult("VT").on("2026-03-03");
    String closure = story.close("MOVED_OUT_OF_STATE");

    JsonPath appeal =
        story
            .mail(closure)
            .on("2026-06-02")
            .post("appeals", "{'closureId': '%s', 'filedOn': '%s'}".formatted(closure, filedOn));

    assertThat(appeal.getBoolean("late")).isEqualTo(late);
    assertThat(story.coverage("ana"))
        .containsExactly(continues ? OPEN : "MEDICAID 2026-01-01 2026-03-13");
  }

  @Test
  void aLostAppealEndsCoverageOnlyThroughANewNotice() {
    Story story = adult("VT").on("2026-03-03");
    String closure = story.close("MOVED_OUT_OF_STATE");
    String appeal =
        story
            .mail(closure)
            .on("2026-03-10")
            .post("appeals", "{'closureId': '%s', 'filedOn': '2026-03-10'}".formatted(closure))
            .get("id");

    story.on("2026-05-04").post("appeals/" + appeal + "/outcome", "{'outcome': 'AGENCY_UPHELD'}");
    assertThat(story.coverage("ana")).containsExactly(OPEN);

    story
        .mail(story.lastClosure("id"))
        .post(
            "appeals",
            "{'closureId': '%s', 'filedOn': '2026-05-04'}".formatted(story.lastClosure("id")));
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-05-14");
  }

  @Test
  void anAppealThatIsWonAfterCoverageEndedLeavesNoGap() {
    Story story = adult("VT").on("2026-03-03");
    story.change(ana(9000));
    String closure = story.lastClosure("id");
    String appeal =
        story
            .mail(closure)
            .on("2026-04-10")
            .post("appeals", "{'closureId': '%s', 'filedOn': '2026-04-10'}".formatted(closure))
            .get("id");

    story.on("2026-05-04").post("appeals/" + appeal + "/outcome", "{'outcome': 'REVERSED'}");
    story.decide();

    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.get("closures").getList("items.status")).containsExactly("REINSTATED");
  }

  /** Tennessee's system put people in the wrong household, and misdirected their notices. */
  @Test
  void closingTheFathersCaseLeavesTheChildAlone() {
    String kim =
        "{'ref': 'kim', 'birthDate': '2016-05-01', 'citizenship': 'CITIZEN', 'parents': ['ana', 'dad'], %s}";
    String dad =
        "{'ref': 'dad', 'birthDate': '1988-01-01', 'citizenship': 'CITIZEN', %s 'tax': {'files': true, 'claims': ['kim']}, 'incomes': [{'type': 'WAGES', 'amount': %d, 'frequency': 'MONTHLY'}]}";
    Story mothers =
        applied(
            "PA",
            "2026-04-06",
            "",
            member(dad.formatted("'livesElsewhere': true, 'applying': false,", 6000)),
            member(ana(1800)),
            member(kim.formatted("'applying': true")));
    JsonPath result = mothers.decide();
    assertThat(result.getList("people[1].household")).containsExactlyInAnyOrder("ana", "kim");
    assertThat(result.getDouble("people[1].monthlyIncome")).isEqualTo(1800);
    assertThat(mothers.get("").getString("caseName")).isEqualTo("ana");
    Story fathers =
        approved(
            "PA",
            "2026-05-04",
            member(dad.formatted("", 900)),
            member(ana(1800, "'livesElsewhere': true, 'applying': false,")),
            member(
                kim.formatted(
                    "'livesElsewhere': true, 'id': '%s'".formatted(mothers.of("kim", "id")))));

    fathers.mail(fathers.on("2026-06-01").close("MOVED_OUT_OF_STATE"));

    assertThat(fathers.coverage("dad")).containsExactly("MEDICAID 2026-05-01 2026-06-30");
    assertThat(mothers.coverage("kim")).containsExactly("MEDICAID 2026-04-01 null");
  }

  @Test
  void anOlderApplicationThatIsDecidedLateTakesNothingOver() {
    Story stale = applied("PA", "2026-01-12", "", member(ana(900)));
    Story current =
        approved(
            "PA", "2026-02-10", member(ana(900, "'id': '%s',".formatted(stale.of("ana", "id")))));

    stale.on("2026-02-16").decide();

    assertThat(refusal(stale.attempt("closures", "{'reason': 'MOVED_OUT_OF_STATE'}")))
        .isEqualTo("409 NOT_COVERED");
    assertThat(current.coverage("ana")).last().isEqualTo("MEDICAID 2026-02-01 null");
  }

  @Test
  void losingAnOldAppealDoesNotEndCoverageThatWasApprovedSince() {
    Story story = adult("VT").on("2026-03-03");
    story.change(ana(9000));
    String closure = story.lastClosure("id");
    story.mail(closure).on("2026-04-10").change(ana(900));
    String appeal =
        story
            .post("appeals", "{'closureId': '%s', 'filedOn': '2026-03-12'}".formatted(closure))
            .get("id");

    story.on("2026-05-01").post("appeals/" + appeal + "/outcome", "{'outcome': 'AGENCY_UPHELD'}");

    assertThat(story.get("closures").getList("items.status")).containsExactly("REPLACED");
    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  @Test
  void theHouseholdThatAPersonJoinsTakesTheirCoverageOver() {
    Story old = adult("PA");
    Story next =
        approved(
            "PA", "2026-05-04", member(ana(900, "'id': '%s',".formatted(old.of("ana", "id")))));

    assertThat(
            refusal(old.on("2026-06-01").attempt("closures", "{'reason': 'WHEREABOUTS_UNKNOWN'}")))
        .isEqualTo("409 NOT_COVERED");
    assertThat(next.coverage("ana"))
        .containsExactly("MEDICAID 2026-01-01 2026-04-30", "MEDICAID 2026-05-01 null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'reason': 'DEATH'} | 400 dateOfDeath",
        "{'reason': 'DEATH', 'dateOfDeath': '2026-03-04'} | 400 dateOfDeath",
        "{'reason': 'OWN_REQUEST', 'notBefore': '2026-03-02'} | 400 notBefore",
        "{'reason': 'NO_LONGER_ELIGIBLE'} | 400 reason",
        "{'reason': 'OWN_REQUEST', 'people': ['bo']} | 400 people[0]",
        "{'reason': 'INFORMATION_NOT_PROVIDED'} | 422 NO_DEADLINE_MISSED"
      })
  void aWrongClosureEndsNothing(String body, String expected) {
    Story story = adult("PA").on("2026-03-03");

    assertThat(refusal(story.attempt("closures", body))).isEqualTo(expected);
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @Test
  void closingAtOnceFromManyClientsMakesOneClosure() {
    Story story = adult("PA").on("2026-03-03");

    assertThat(
            Client.atOnce(
                8,
                client ->
                    story.attempt("closures", "{'reason': 'MOVED_OUT_OF_STATE'}").statusCode()))
        .containsOnly(201, 409)
        .containsOnlyOnce(201);
  }

  private static Story adult(String state) {
    return approved(state, "2026-01-05", member(ana(900)));
  }
}
