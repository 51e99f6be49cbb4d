package org.casewell.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.casewell.testing.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /**
   * As after a failover to a standby. The sessions that began read-only stay so, and the service
   * must give them up by itself.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eligibility | 1 | PUT  | /v1/offices/PA/Elk       | {\"servedBy\": \"Erie\"}",
        "payment     | 2 | PUT  | /v1/areas/Ozarks         | {\"counties\": [\"Ozark\"]}",
        "notice      | 3 | POST | /v1/mail-batches         | {\"limit\": 1}"
      })
  @Slow
  void aDatabaseThatTurnsReadOnlyGives503AndHeals(
      String name, int service, String method, String path, String body)
      throws IOException, InterruptedException {
    var wire = new Wire(suite, "failover", "demo");
    Supplier<Integer> write =
        () -> Wire.send(wire.json(service, method, path, "2001-01-01", body)).status();
    suite.superuser().run("alter database " + name + " set default_transaction_read_only = on");
    try {
      suite
          .superuser()
          .texts(
              "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = ?",
              name);
      // Long enough for the pool to have put read-only sessions in place of those that ended.
      for (int attempt = 0; attempt < 20; attempt++) {
        assertThat(write.get()).isEqualTo(503);
        Thread.sleep(250);
      }
    } finally {
      suite.superuser().run("alter database " + name + " reset default_transaction_read_only");
    }

    await().atMost(Duration.ofMinutes(1)).until(write::get, status -> status < 300);
    suite.awaitReady(service);
    assertThat(Client.atOnce(4, client -> write.get())).allMatch(status -> status < 300);
    assertThat(suite.awaitNotices("caseId=" + decided()).getList("items")).isNotEmpty();
  }

  private String decided() {
    String caseId = suite.register("PA", 1000);
    suite.decide(caseId);
    return caseId;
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
