package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.arc.Arc;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.eligibility.casework.identity.RepairIdentities;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/** Requests about one person that arrive together. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class IdentityRacesTest {
  private static final int TRIES = 8;
  private static final String DAY = "2026-03-10";

  @Test
  void aCaseThatIsRegisteredDuringAChainOfMergesEndsOnTheSurvivor() {
    for (int i = 0; i < TRIES; i++) {
      List<String> people =
          Stream.generate(
                  () -> Story.applied("OH", DAY, "", Story.member(Story.ana(900))).of("ana", "id"))
              .limit(3)
              .toList();
      Client.atOnce(
          3,
          client ->
              switch (client) {
                case 0 -> merge(people.get(1), people.get(2));
                case 1 -> merge(people.get(0), people.get(1));
                default ->
                    Client.as("worker")
                        .body(
                            Story.json(
                                "{'state': 'OH', 'appliedOn': '%s', 'address': %s, 'people': [%s]}"
                                    .formatted(
                                        DAY,
                                        Story.ADDRESS,
                                        Story.member(
                                            Story.ana(900, "'id': '" + people.get(2) + "',")))))
                        .post("/v1/cases")
                        .statusCode();
              });
      assertThat(
              Story.sql()
                  .list(
                      "select case_id from case_member join person on id = person_id where merged_into is not null and id::text = any(?)",
                      row -> row.text("case_id"),
                      (Object) people.toArray(String[]::new)))
          .isEmpty();
    }
  }

  @Test
  void onePersonRegisteredTwiceAtOnceIsFlagged() {
    for (int i = 0; i < TRIES; i++) {
      String person = Story.member(Story.ana(900));
      List<Story> both = Client.atOnce(2, client -> Story.applied("OH", DAY, "", person));
      assertThat(
              both.stream()
                  .flatMap(story -> story.tasks().stream())
                  .filter(task -> task.startsWith("LIKELY_DUPLICATE")))
          .hasSize(1);
    }
  }

  @Test
  void aCaseLeftOnAMergedRecordIsMovedAndHearsOfTheSurvivorsDeath() {
    Story kept = Story.approved("OH", DAY, Story.member(Story.ana(900)));
    Story left = Story.approved("PA", DAY, Story.member(Story.ana(900)));
    String survivor = kept.of("ana", "id");
    kept.on("2026-05-04")
        .post("closures", "{'reason': 'DEATH', 'people': ['ana'], 'dateOfDeath': '2026-05-01'}");
    Story.sql()
        .update(
            "update person set merged_into = ?::uuid where id = ?::uuid",
            survivor,
            left.of("ana", "id"));
    repair();
    assertThat(left.of("ana", "id")).isEqualTo(survivor);
    assertThat(left.coverage("ana"))
        .containsExactly("MEDICAID 2026-03-01 2026-05-01", "MEDICAID 2026-03-01 2026-05-01");
    assertThat(left.lastClosure("reason")).isEqualTo("DEATH");
  }

  @Test
  void twinsThatNobodyWasAskedAboutAreFound() {
    Story first = Story.approved("OH", DAY, Story.member(Story.ana(900)));
    Story second = Story.approved("OH", DAY, Story.member(Story.ana(900)));
    Story.sql()
        .update(
            "update person set family_key = (select family_key from person where id = ?::uuid) where id = ?::uuid",
            first.of("ana", "id"),
            second.of("ana", "id"));
    Story.sql().update("update twin_search set reached = ?", first.of("ana", "stateId"));
    repair();
    await()
        .atMost(Duration.ofSeconds(60))
        .untilAsserted(
            () ->
                assertThat(second.get("").getList("people[0].possibleDuplicates"))
                    .contains(first.of("ana", "id")));
    assertThat(second.tasks()).singleElement().asString().startsWith("LIKELY_DUPLICATE");
  }

  private static void repair() {
    Arc.container().instance(RepairIdentities.class).get().repair();
  }

  private static int merge(String survivor, String duplicate) {
    return Client.as("worker")
        .body(Map.of("duplicateId", duplicate))
        .post("/v1/people/" + survivor + "/merges")
        .statusCode();
  }
}
