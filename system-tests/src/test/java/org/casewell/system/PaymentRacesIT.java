package org.casewell.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.casewell.testing.Client;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Thirty-two clients on two replicas of payment-service. */
class PaymentRacesIT {
  private static final int CLIENTS = 32;
  private static final Suite SUITE = Suite.get();
  private static final AtomicInteger NUMBERS = new AtomicInteger(20_000_000);
  private static final int REPLICA = 9;
  private static Process replica;

  @BeforeAll
  static void startReplica() throws IOException {
    replica = SUITE.startAnother("payment", REPLICA, SUITE.settingsOf("payment"));
  }

  @AfterAll
  static void stopReplica() throws InterruptedException {
    replica.destroyForcibly().waitFor();
  }

  @Test
  void oneChildsCapIsPaidExactly() {
    String dcn = child();
    List<String> vendors = List.of(vendor(), vendor(), vendor());

    assertPaid(
        10,
        Client.atOnce(
            CLIENTS,
            client ->
                pay(
                    client,
                    dcn,
                    vendors.get(client % 3),
                    client % 4 < 2 ? "ITPO" : "ITSH",
                    "2026-04",
                    1)));
  }

  @Test
  void oneVendorsCapIsPaidExactlyAcrossChildren() {
    String dvn = vendor();
    List<String> children = Stream.generate(PaymentRacesIT::child).limit(CLIENTS).toList();

    assertPaid(
        16,
        Client.atOnce(
            CLIENTS, client -> pay(client, children.get(client), dvn, "RECR", "2026-04", 5)));
  }

  @Test
  void aRollingCapIsPaidExactlyAcrossMonths() {
    String dcn = child();
    String dvn = vendor();

    assertPaid(
        12,
        Client.atOnce(
            CLIENTS,
            client -> pay(client, dcn, dvn, "CIPO", "2025-%02d".formatted(1 + client % 12), 1)));
  }

  @Test
  void importsThatCrossChildrenAndVendorsDoNotDeadlock() {
    List<String> children = List.of(child(), child(), child(), child());
    List<String> vendors = List.of(vendor(), vendor());

    List<Integer> entered =
        Client.atOnce(
            CLIENTS,
            client -> {
              var rows = new ArrayList<String>();
              vendors.forEach(
                  dvn ->
                      rows.add(
                          "%s,%s,CT,RECR,2026-04,4,%d"
                              .formatted(
                                  children.get((client + rows.size()) % 4), dvn, client + 1)));
              Collections.shuffle(rows, new Random(client));
              return importOn(client, rows)
                  .then()
                  .statusCode(200)
                  .extract()
                  .<Integer>path("entered");
            });

    assertThat(entered.stream().mapToInt(Integer::intValue).sum()).isEqualTo(2 * 20);
  }

  @Test
  void anUnrelatedChildDoesNotWait() throws Exception {
    String held = child();
    String free = child();
    String dvn = vendor();
    try (Connection connection = SUITE.database("payment");
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute("select from child where dcn = '" + held + "' for update");
      CompletableFuture<Integer> waiting =
          CompletableFuture.supplyAsync(() -> pay(0, held, dvn, "ITPO", "2026-04", 1));
      awaitBlocked(statement);

      assertThat(pay(0, free, dvn, "ITPO", "2026-04", 1)).isEqualTo(201);
      assertThat(waiting).isNotDone();
      connection.rollback();
      assertThat(waiting.get()).isEqualTo(201);
    }
  }

  @Test
  void aRunWhoseReplicaIsKilledIsFinishedByTheOtherAndPaysOnce() throws Exception {
    String dvn = vendor();
    List<String> children = Stream.generate(PaymentRacesIT::child).limit(6).toList();
    children.forEach(dcn -> pay(0, dcn, dvn, "ITPO", "2026-04", 1));
    Supplier<List<String>> statuses =
        () -> SUITE.payments("worker").get("/v1/payments?dvn=" + dvn).path("items.status");
    try (Connection connection = SUITE.database("payment");
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute("select from child where dcn = '" + children.get(3) + "' for update");
      CompletableFuture<?> run =
          CompletableFuture.runAsync(
              () ->
                  SUITE
                      .request(REPLICA, "admin")
                      .body(Map.of("kind", "OVERNIGHT"))
                      .post("/v1/runs"));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(statuses::get, now -> now.get(2).equals("PENDING"));
      stopReplica();
      await().until(run::isDone);
      assertThat(statuses.get()).contains("ENTERED");
    } finally {
      stopReplica();
      startReplica();
    }

    await().atMost(Duration.ofMinutes(2)).until(statuses::get, now -> !now.contains("ENTERED"));
    Client.atOnce(
        4,
        client ->
            on(client, "admin")
                .body(Map.of("kind", "PAY", "dvn", dvn))
                .post("/v1/runs")
                .then()
                .statusCode(201));
    SUITE
        .payments("worker")
        .get("/v1/remittances?dvn=" + dvn)
        .then()
        .body("items.payments", equalTo(List.of(6)));
  }

  private static void awaitBlocked(Statement statement) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(() -> statement.executeQuery("select from pg_locks where not granted").next());
  }

  private static void assertPaid(int allowed, List<Integer> statuses) {
    assertThat(statuses)
        .containsOnly(201, 422)
        .filteredOn(status -> status == 201)
        .hasSize(allowed);
  }

  private static RequestSpecification on(int client, String role) {
    return SUITE.request(client % 2 == 0 ? 2 : REPLICA, role);
  }

  private static int pay(int client, String dcn, String dvn, String code, String month, int units) {
    return on(client, "worker")
        .body(
            Map.of(
                "dcn",
                dcn,
                "dvn",
                dvn,
                "programArea",
                "CT",
                "serviceCode",
                code,
                "serviceMonth",
                month,
                "units",
                units,
                "amount",
                30))
        .post("/v1/payments")
        .statusCode();
  }

  private static Response importOn(int client, List<String> rows) {
    return on(client, "worker")
        .contentType("text/csv")
        .body(
            "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount\n" + String.join("\n", rows))
        .post("/v1/payments/imports");
  }

  private static String child() {
    return SUITE.child(String.valueOf(NUMBERS.incrementAndGet()));
  }

  private static String vendor() {
    return SUITE.vendor("0" + NUMBERS.incrementAndGet());
  }
}
