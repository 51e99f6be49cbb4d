package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/**
 * Texas. QMB's limit is $1,304.17 a month in 2025 and $1,330.00 in 2026, after $20 is left out.
 * Benefits rose by 2.8% in January 2026, and that year's guideline was published in January, so the
 * rise counts from March: 42 U.S.C. 1396d(p)(2)(D).
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class MedicareSavingsTest {

  private static final String QMB = "QMB 2025-07-01 null";

  @Test
  void januarysRiseDoesNotEndQmb() {
    Story story = approved("TX", "2025-06-10", member(edna(1310)));

    rise(story, 1346);
    assertThat(story.coverage("a")).containsExactly(QMB);
    story.on("2026-03-01").dailyRun();

    assertThat(story.get("decisions").getString("items[-1].facts.date")).isEqualTo("2026-03-01");
    assertThat(story.coverage("a")).containsExactly(QMB);
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @Test
  void whoeverIsOverTheNewLimitTooMovesToSlmbWhenTheRiseCounts() {
    Story story = approved("TX", "2025-06-10", member(edna(1320)));
    rise(story, 1356);
    assertThat(story.on("2026-02-10").dailyRun().get("closures").getList("items")).isEmpty();

    story.on("2026-02-11").dailyRun().mailClosure();

    assertThat(story.coverage("a"))
        .containsExactly("QMB 2025-07-01 2026-02-28", "SLMB 2026-03-01 null");
    assertThat(
            story.last("ClosureProposed").getList("results.people[0].reasons.text", String.class))
        .startsWith(
            "The income that counts, $1,336.00 a month, is over the limit of $1,330.00 for help with Medicare premiums and copays (QMB).")
        .contains("Qualifies for help with the Medicare Part B premium (SLMB).");
    int decisions = story.get("decisions").getList("items").size();
    assertThat(story.on("2026-03-02").dailyRun().get("decisions").getList("items"))
        .hasSize(decisions);
  }

  @Test
  void dataThatShowsTheRiseIsAskedAboutOnlyOnceItCounts() {
    Story story = approved("TX", "2025-11-10", member(edna(1320)));

    story.on("2026-01-05").income("a", 1356).dailyRun();
    assertThat(story.sent("InformationRequested")).isEmpty();
    story.on("2026-03-01").dailyRun();

    assertThat(story.last("InformationRequested").getList("inquiry.items.kind")).contains("INCOME");
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @Test
  void aRenewalFormThatShowsTheRiseKeepsQmbUntilItCounts() {
    Story story = approved("TX", "2025-02-10", member(edna(1320)));
    // She is over the limit of 2024, and has QMB once that of 2025 applies.
    story.on("2025-03-01").dailyRun();
    story.on("2025-12-15").dailyRun().mailPacket();

    story.on("2026-01-05").post("renewal-forms", "{'people': [%s]}".formatted(edna(1356)));
    assertThat(story.get("closures").getList("items")).isEmpty();
    story.on("2026-02-11").dailyRun().mailClosure();

    assertThat(story.coverage("a")).endsWith("QMB 2025-04-01 2026-02-28", "SLMB 2026-03-01 null");
  }

  /** 42 U.S.C. 1396a(a)(34). */
  @Test
  void slmbReachesBackThreeMonths() {
    Story story = applied("TX", "2026-06-10", "'retroactive': true,", member(edna(1450)));

    story.decide();

    assertThat(story.coverage("a")).containsExactly("SLMB 2026-03-01 null");
  }

  /** 42 U.S.C. 1396a(e)(8). */
  @Test
  void qmbStartsWithTheMonthAfterItsDecisionAndReplaysSo() {
    Story story = applied("TX", "2026-03-20", "'retroactive': true,", member(edna(1200)));

    String decision = story.on("2026-04-12").decide().get("id");

    assertThat(story.coverage("a")).containsExactly("QMB 2026-05-01 null");
    assertThat(
            story.on("2026-09-01").get("decisions/" + decision + "/replay").getBoolean("matches"))
        .isTrue();
  }

  /** Pennsylvania's limit at 65 is the poverty guideline, $1,330.00 a month. */
  @Test
  void aClosureOnGettingMedicareBeforeTheBirthdayGivesTheLimitAt65() {
    String turning = edna(1500).replace("1950-07-07", "1961-08-15");
    Story story = approved("PA", "2026-03-10", member(turning.replace("'medicare': true,", "")));

    story.on("2026-08-03").change(turning);

    assertThat(story.last("ClosureProposed").getString("results.people[0].reasons.text"))
        .contains(
            "$1,480.00 a month, is over the limit of $1,330.00 for Medicaid for people who are 65");
  }

  private static void rise(Story story, int benefit) {
    story
        .on("2026-01-05")
        .post("changes", "{'occurredOn': '2026-01-01', 'people': [%s]}".formatted(edna(benefit)));
    story.decide();
  }

  private static String edna(int benefit) {
    return "{'ref': 'a', 'birthDate': '1950-07-07', 'citizenship': 'CITIZEN', 'medicare': true, 'resources': [], 'ssiHistory': {'received': false}, 'incomes': [{'type': 'SOCIAL_SECURITY', 'amount': %d, 'frequency': 'MONTHLY'}]}"
        .formatted(benefit);
  }
}
