package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/**
 * 42 CFR 431.17(c): a case's records are kept while it is active, and for at least three years
 * after. The tests' policy sets three for Wyoming.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class RetentionTest {
  /** Covered from March 2022, and closed on request on June 10. */
  private static Story closed(String person) {
    Story story =
        Story.approved("WY", "2022-03-10", Story.member(person), Story.member(Story.cleo("")))
            .on("2022-06-10");
    story.close("OWN_REQUEST");
    story.mailClosure();
    Story.sql().update("update task set done_on = due_on where case_id = ?::uuid", story.id);
    return story;
  }

  @Test
  void aCaseIsDeletedOnlyAfterItsYearsAndNeverByADryRun() {
    Story story = closed(Story.ana(100));
    String person = story.of("ana", "id");
    assertThat(fateOf(story.on("2025-06-10"), false)).isEmpty();
    assertThat(fateOf(story.on("2025-07-01"), true)).containsExactly("null");
    assertThat(story.by("worker").get("/v1/cases/" + story.id).statusCode()).isEqualTo(200);
    assertThat(fateOf(story, false)).containsExactly("null");
    assertThat(
            Stream.of("/v1/cases/" + story.id, "/v1/people/" + person)
                .map(path -> story.by("worker").get(path).statusCode()))
        .containsOnly(404);
    assertThat(story.sent("CasePurged")).hasSize(1);
    assertThat(
            story
                .by("auditor")
                .get("/v1/audit-entries?limit=1000&subject=case:" + story.id)
                .jsonPath()
                .getList("items.action"))
        .contains("case.registered", "case.deleted");
  }

  @Test
  void aPersonWhoIsOnAnotherCaseStays() {
    Story old = closed(Story.ana(100));
    Story recent =
        Story.approved(
            "OH",
            "2025-02-03",
            Story.member(Story.ana(900, "'id': '" + old.of("ana", "id") + "',")));
    assertThat(fateOf(old.on("2025-07-01"), false)).containsExactly("null");
    assertThat(recent.coverage("ana")).containsExactly("MEDICAID 2025-02-01 null");
  }

  @Test
  void aLegalHoldKeepsACaseUntilItIsLifted() {
    Story story = closed(Story.ana(100)).on("2025-07-01");
    String hold = "/v1/cases/" + story.id + "/legal-hold";
    Story.ok(story.by("supervisor").body(Map.of("reason", "Audit")).put(hold));
    assertThat(fateOf(story, false)).containsExactly("LEGAL_HOLD");
    assertThat(story.by("supervisor").delete(hold).statusCode()).isEqualTo(204);
    assertThat(fateOf(story, false)).containsExactly("null");
  }

  /** 42 USC 1396p(b)(1)(B) recovers from the estate of someone who had Medicaid at 55 or older. */
  @Test
  void aCaseThatEstateRecoveryMayNeedIsKept() {
    Story story = closed(Story.ana(100).replace("1990-04-02", "1966-04-02"));
    assertThat(fateOf(story.on("2025-07-01"), false)).containsExactly("ESTATE_RECOVERY");
  }

  @Test
  void retentionIsOffUntilAStateSetsIt() {
    assertThat(
            Story.refusal(
                Client.as("admin")
                    .body(Map.of("state", "OH", "dryRun", false))
                    .post("/v1/retention-runs")))
        .isEqualTo("422 RETENTION_OFF");
  }

  @Test
  void aListByStatusFollowsACaseThroughItsLife() {
    Story story = Story.applied("OH", "2026-03-10", "", Story.member(Story.ana(900)));
    assertThat(statusesListing(story)).containsExactly("PENDING");
    story.decide();
    assertThat(statusesListing(story)).containsExactly("ACTIVE");
    story.on("2026-05-04").close("OWN_REQUEST");
    assertThat(statusesListing(story.on("2026-06-15"))).containsExactly("CLOSED");
    assertThat(statusesListing(Story.approved("OH", "2026-03-10", Story.member(Story.ana(9000)))))
        .containsExactly("DENIED");
  }

  private static List<String> statusesListing(Story story) {
    String number = story.get("").getString("caseNumber");
    return Arrays.stream(CaseStatus.values())
        .map(CaseStatus::name)
        .filter(
            status ->
                !Story.ok(
                        story
                            .by("worker")
                            .get("/v1/cases?status=" + status + "&caseNumber=" + number))
                    .getList("items")
                    .isEmpty())
        .toList();
  }

  /** Why the case is kept, "null" if it is deleted, and nothing if it is not old enough. */
  private static List<String> fateOf(Story story, boolean dryRun) {
    return Story.ok(
            story
                .by("admin")
                .body(Map.of("state", "WY", "dryRun", dryRun))
                .post("/v1/retention-runs"))
        .getList(
            "cases.findAll { it.caseId == '%s' }.collect { String.valueOf((Object) it.keptFor) }"
                .formatted(story.id));
  }
}
