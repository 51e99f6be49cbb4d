package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A task to decide is open only while deciding can end it. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class UndecidedChangeTest {

  @Test
  void aChangeOnAFoodOnlyCaseAsksForNoDecision() {
    Story story = foodOnly();

    JsonPath change =
        story
            .on("2026-07-06")
            .post(
                "changes",
                "{'occurredOn': '2026-07-01', 'people': [%s]}"
                    .formatted(ana(700, "'applying': false,")));

    assertThat(change.getString("decideBy")).isNull();
    assertNothingToDecide(story);
  }

  @Test
  void someoneOnAFoodOnlyCaseWhoAsksForCoverageIsDecided() {
    Story story = foodOnly().on("2026-07-06");

    story.post(
        "changes", "{'occurredOn': '2026-07-01', 'amend': [{'ref': 'ana', 'applying': true}]}");
    assertThat(story.get("").getBoolean("changeUndecided")).isTrue();
    story.decide();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-07-01 null");
    assertNothingToDecide(story);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'reason': 'DEATH', 'dateOfDeath': '2026-06-09'",
        "'reason': 'OWN_REQUEST'",
        "'reason': 'MOVED_OUT_OF_STATE'"
      })
  void closingTheLastMemberEndsTheTaskAndALaterChangeRaisesNone(String closure) {
    Story story = approved("PA", "2026-04-10", member(ana(1000))).on("2026-06-10");
    raise(story, 1100);
    assertThat(story.tasks()).containsExactly("DECIDE_CHANGE 2026-07-10");

    story.post("closures", "{%s}".formatted(closure));
    assertNothingToDecide(story);
    raise(story, 1200);
    assertNothingToDecide(story);
  }

  @Test
  void aChangeThatWaitedIsDecidedAfterAReinstatement() {
    Story story = approved("PA", "2026-04-10", member(ana(1000))).on("2026-06-10");
    String closure = story.close("MOVED_OUT_OF_STATE");
    raise(story, 9000);

    story.post("closures/" + closure + "/reinstatement", "{'reason': 'She has not moved.'}");
    assertThat(story.tasks()).containsExactly("DECIDE_CHANGE 2026-07-10");
    story.decide();

    assertThat(story.lastClosure("reason")).isEqualTo("NO_LONGER_ELIGIBLE");
    assertNothingToDecide(story);
  }

  @Test
  void aWithdrawalLeavesNothingToDecide() {
    Story story = applied("PA", "2026-04-10", "", member(ana(1000))).on("2026-04-20");
    raise(story, 1100);

    story.post("withdrawals", "{}");

    assertNothingToDecide(story);
  }

  @Test
  void anApplicantWhoNeverMeantToApplyLeavesNothingToDecide() {
    Story story = approved("PA", "2026-04-10", member(ana(9000))).on("2026-06-10");
    raise(story, 8000);

    story.post(
        "changes", "{'occurredOn': '2026-06-01', 'amend': [{'ref': 'ana', 'applying': false}]}");

    assertNothingToDecide(story);
  }

  @Test
  void registeringACaseOfTheirOwnEndsTheTaskThatAskedForIt() {
    Story story =
        approved("PA", "2026-04-10", member(ana(1000)), member(cleo(""))).on("2026-06-10");
    story.post("changes", "{'occurredOn': '2026-06-10', 'remove': ['ana']}");
    story.decide();
    assertThat(story.tasks()).containsExactly("NEEDS_OWN_CASE 2026-06-10");

    applied(
        "PA", "2026-06-11", "", member(ana(1000, "'id': '%s',".formatted(story.of("ana", "id")))));

    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aChangeAfterALapsedRenewalAsksForNoDecision() {
    Story story = approved("PA", "2025-04-10", member(ana(1000)));
    story.on("2026-02-10").dailyRun().mailPacket().on("2026-03-20").dailyRun().mailClosure();

    raise(story.on("2026-05-10"), 1100);

    assertThat(story.lastClosure("reason")).isEqualTo("NOT_RENEWED");
    assertNothingToDecide(story);
  }

  @Test
  void aDenialForSilenceEndsTheRequestsTaskAndLeavesItAnswerable() {
    Story story = applied("PA", "2026-04-10", "", member(ana(1000)));
    String request =
        story
            .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}")
            .get("id");

    story.mail(request).on("2026-05-20").post("denials", "{'reason': 'INFORMATION_NOT_PROVIDED'}");

    assertThat(story.tasks()).isEmpty();
    assertThat(
            story.post("information-requests/" + request + "/answer", "{}").getString("answeredOn"))
        .isEqualTo("2026-05-20");
  }

  @Test
  void aDeathHasThoseWhoWereDeniedTriedAgain() {
    String husband = ana(2400, "'spouse': 'ana',").replace("'ref': 'ana'", "'ref': 'bo'");
    Story story =
        approved(
            "PA",
            "2026-04-10",
            member(ana(600)),
            member(husband),
            member(cleo("")).replace("['ana']", "[]"));

    story
        .on("2026-06-10")
        .post("closures", "{'reason': 'DEATH', 'people': ['bo'], 'dateOfDeath': '2026-06-08'}");
    story.decide();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 null");
    assertNothingToDecide(story);
  }

  private static Story foodOnly() {
    Story story =
        applied("MO", "2026-06-10", "'foodOnly': true,", member(ana(900, "'applying': false,")));
    story.post("food-assistance", "{'details': {'livingArrangement': 'HL', 'transientCode': 3}}");
    return story;
  }

  private static void raise(Story story, int wages) {
    story.post(
        "changes", "{'occurredOn': '%s', 'people': [%s]}".formatted(story.today, ana(wages)));
  }

  private static void assertNothingToDecide(Story story) {
    assertThat(story.tasks()).noneMatch(task -> task.startsWith("DECIDE_"));
    assertThat(story.get("").getBoolean("changeUndecided")).isFalse();
  }
}
