package org.casewell.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.casewell.platform.database.Sql;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/** One slow thing must not use up the 20 connections that everything shares. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class SlowWorkTest {
  @Inject Sql sql;

  @Test
  void manyEditsOfALockedRecordLeaveRoomForOthers() {
    UUID held = UUID.randomUUID();
    CompletableFuture<List<Integer>> edits =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  sql.lock("sample " + held);
                  CompletableFuture<List<Integer>> sent =
                      CompletableFuture.supplyAsync(
                          () -> Client.atOnce(30, client -> edit(held)),
                          Executors.newSingleThreadExecutor());
                  await()
                      .atMost(Duration.ofSeconds(60))
                      .pollInSameThread()
                      .until(() -> waitingForLocks() >= 4);
                  assertThat(edit(UUID.randomUUID())).isEqualTo(200);
                  assertThat(waitingForLocks()).isLessThanOrEqualTo(4);
                  return sent;
                });
    assertThat(edits.join()).contains(200).isSubsetOf(200, 503);
  }

  @Test
  void fortyKeyedImportsAtOnceFinishOrAreToldToWait() {
    List<Integer> statuses =
        Client.atOnce(
            40,
            client ->
                Client.as("worker")
                    .header("Idempotency-Key", UUID.randomUUID())
                    .post("/v1/samples/imports")
                    .statusCode());
    assertThat(statuses).contains(200).isSubsetOf(200, 429);
  }

  @Test
  void aKeyedImportRunsOnce() {
    UUID key = UUID.randomUUID();
    List<String> ids =
        Client.atOnce(
                6,
                client ->
                    Client.as("worker").header("Idempotency-Key", key).post("/v1/samples/imports"))
            .stream()
            .filter(answer -> answer.statusCode() != 409)
            .map(answer -> answer.<String>path("id"))
            .distinct()
            .toList();
    assertThat(ids)
        .containsExactly(
            Client.as("worker")
                .header("Idempotency-Key", key)
                .post("/v1/samples/imports")
                .<String>path("id"));
  }

  private long waitingForLocks() {
    return sql.first("select count(*) from pg_locks where not granted", row -> row.number("count"))
        .orElseThrow();
  }

  private static int edit(UUID id) {
    return Client.as("worker").post("/v1/samples/" + id + "/edits").statusCode();
  }
}
