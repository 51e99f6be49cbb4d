package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/**
 * Nobody is closed before every group has been tried: 42 CFR 435.916. Ana is disabled and works,
 * which points to a buy-in that the engine does not decide.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class OtherGroupsTaskTest {

  private static final String DISABLED =
      "'disabled': true, 'resources': [{'type': 'SAVINGS', 'value': 9000}], 'ssiHistory': {'received': false},";
  private static final String OPEN = "MEDICAID 2026-04-01 null";

  @Test
  void aDenialRaisesTheTaskOnceForTheSameFacts() {
    Story story = approved("PA", "2026-04-10", member(ana(5000, DISABLED)));
    assertThat(story.tasks()).containsExactly("DECIDE_OTHER_GROUPS 2026-04-10");
    assertThat(task(story).getString("text")).contains("buy-in");

    markDone(story);
    story.post("reopenings", "{'appliedOn': '2026-04-10'}");
    story.decide();

    assertThat(story.of("ana", "standing")).isEqualTo("DENIED");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aClosureByAChangeWaitsForTheTaskAndThenHasItsFullNotice() {
    Story story = raised();
    story.on("2026-07-01").post("decisions", "{'asOfToday': true}");
    assertWaits(story, "2026-06-10");

    markDone(story.on("2026-07-25"));
    assertThat(story.last("ClosureProposed").getString("results.people[0].reasons.text"))
        .contains("over the limit")
        .doesNotContain("not yet decided");
    assertThat(story.coverage("ana")).containsExactly(OPEN);
    story.mailClosure().post("decisions", "{'asOfToday': true}");

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 2026-08-31");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void qualifyingAgainEndsTheTask() {
    Story story = raised();

    story.on("2026-06-20").change(ana(1200, DISABLED));

    assertThat(story.tasks()).isEmpty();
    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  @Test
  void aManualApprovalStands() {
    Story story = raised();

    rule(story, "'program': 'MEDICAID', 'category': 'ADULT', 'start': '2026-07-01',");

    assertThat(story.tasks()).isEmpty();
    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  @Test
  void aManualDenialClosesOnce() {
    Story story = raised();

    rule(story, "");
    story.mailClosure();

    assertThat(story.get("closures").getList("items.reason")).containsExactly("DECIDED_BY_HAND");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void anUnmailedClosureIsTakenBackWhenNewFactsPointToAGroup() {
    Story story = approved("PA", "2026-04-10", member(ana(1200))).on("2026-06-10");
    story.change(ana(5000));

    story.change(ana(5000, DISABLED));

    assertThat(story.lastClosure("status")).isEqualTo("REPLACED");
    assertThat(story.tasks()).containsExactly("DECIDE_OTHER_GROUPS 2026-06-10");
  }

  @Test
  void aClosureAtABirthdayWaitsToo() {
    String aging =
        ana(1700, DISABLED + "'longTermCare': true,").replace("1990-04-02", "1961-06-15");
    Story story = approved("PA", "2026-04-10", member(aging));

    assertWaits(story.on("2026-06-13").dailyRun(), "2026-06-13");
    markDone(story);
    story.mailClosure();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 2026-06-30");
  }

  @Test
  void aClosureAtRenewalWaitsPastThePeriodsEnd() {
    Story story = approved("PA", "2026-04-10", member(ana(1200, DISABLED)));
    story.on("2027-02-10").dailyRun().mailPacket();

    story.on("2027-02-20").post("renewal-forms", "{'people': [%s]}".formatted(ana(5000, DISABLED)));
    assertWaits(story.on("2027-04-05").dailyRun(), "2027-02-20");
    markDone(story);
    story.mailClosure();

    assertThat(story.renewal("ana")).isEqualTo("CLOSED_INELIGIBLE");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 2027-04-30");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void theTaskIsOpenAgainAfterADeathThatWasReportedInError() {
    Story story = raised();
    String death =
        story.post("closures", "{'reason': 'DEATH', 'dateOfDeath': '2026-06-09'}").get("id");

    story.post("closures/" + death + "/reinstatement", "{'reason': 'A wrong match.'}");
    story.post("decisions", "{'asOfToday': true}");

    assertThat(story.tasks()).contains("DECIDE_OTHER_GROUPS 2026-06-10");
    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  private static Story raised() {
    Story story = approved("PA", "2026-04-10", member(ana(1200, DISABLED))).on("2026-06-10");
    story.change(ana(5000, DISABLED));
    return story;
  }

  private static void assertWaits(Story story, String since) {
    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.tasks()).containsExactly("DECIDE_OTHER_GROUPS " + since);
  }

  private static JsonPath task(Story story) {
    return ok(story.by("worker").get("/v1/tasks?kind=DECIDE_OTHER_GROUPS&caseId=" + story.id))
        .setRootPath("items[0]");
  }

  private static void markDone(Story story) {
    ok(
        story
            .by("worker")
            .body("{}")
            .post("/v1/tasks/" + task(story).getString("id") + "/completion"));
  }

  private static void rule(Story story, String result) {
    String body =
        "{'reason': 'The buy-in', 'worksheet': 'Buy-in budget', 'people': [{'ref': 'ana', %s 'explanation': 'We tried the buy-in.', 'citation': 'Rule 7'}]}";
    String id = story.post("manual-decisions", body.formatted(result)).get("id");
    ok(
        story
            .by("supervisor")
            .body("{}")
            .post("/v1/cases/" + story.id + "/manual-decisions/" + id + "/approval"));
  }
}
