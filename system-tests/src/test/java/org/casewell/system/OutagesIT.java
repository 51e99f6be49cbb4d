package org.casewell.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** What clients see while Kafka or PostgreSQL is away. */
class OutagesIT {

  private final Suite suite = Suite.get();

  @Test
  void withKafkaDownDecisionsGoOnAndTheLetterFollows() throws IOException {
    suite.kill("kafka");
    String caseId;
    try {
      caseId = suite.register("PA", 1000);
      suite.decide(caseId);
      await()
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () ->
                  assertThat(suite.anonymous(1).get("/q/metrics").asString())
                      .containsPattern("casewell_outbox_oldest_seconds [1-9]"));
    } finally {
      suite.up(Map.of());
    }

    assertThat(suite.awaitNotices("caseId=" + caseId).getList("items.kind"))
        .containsExactly("APPROVAL");
  }

  @Test
  void withPostgresDownClientsGet503AndThenService() throws IOException {
    String caseId = suite.register("PA", 1000);
    suite.kill("postgres");
    try {
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> suite.anonymous(1).get("/q/health/ready").statusCode() == 503);
      suite
          .eligibility("worker")
          .body("{}")
          .post("/v1/cases/" + caseId + "/decisions")
          .then()
          .statusCode(503)
          .header("Retry-After", "5")
          .body("code", equalTo("UNAVAILABLE"));
    } finally {
      suite.up(Map.of());
    }

    suite
        .eligibility("worker")
        .get("/v1/cases/" + caseId)
        .then()
        .body("status", equalTo("PENDING"));
  }

  @Test
  @Slow
  void aFrozenPostgresLeavesNoClientWaiting() throws IOException {
    String caseId = suite.register("PA", 1000);
    suite.signal("STOP", suite.pid("postgres"));
    try {
      assertThat(
              CompletableFuture.supplyAsync(
                  () ->
                      suite
                          .eligibility("worker")
                          .body("{}")
                          .post("/v1/cases/" + caseId + "/decisions")
                          .statusCode()))
          .succeedsWithin(Duration.ofMinutes(1))
          .isEqualTo(503);
    } finally {
      suite.signal("CONT", suite.pid("postgres"));
    }

    List.of(1, 2, 3).forEach(suite::awaitReady);
    suite.decide(caseId);
  }
}
