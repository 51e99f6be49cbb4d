package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.payment.CountyOffice.line;
import static org.casewell.payment.CountyOffice.pay;
import static org.casewell.testing.Client.as;
import static org.casewell.testing.Client.atOnce;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.casewell.platform.database.Sql;
import org.junit.jupiter.api.Test;

/** Many requests at once, and a child whom someone else holds. The pool has 20 connections. */
@QuarkusTest
class CrowdingTest extends WithChildAndVendor {
  @Inject DataSource database;
  @Inject Sql sql;

  @Test
  void fortyKeyedImportsEachFinishOrAreToldToWait() {
    List<Integer> statuses =
        atOnce(
            40,
            client ->
                as("worker")
                    .contentType("text/csv")
                    .header("Business-Date", "2003-07-15")
                    .header("Idempotency-Key", dcn + "-" + client)
                    .body(
                        "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount\n%s,%s,AC,MAIN,2003-04,1,%d\n"
                            .formatted(dcn, dvn, 100 + client))
                    .post("/v1/payments/imports")
                    .statusCode());

    assertThat(statuses).isSubsetOf(200, 429).contains(200);
    assertThat(CountyOffice.statuses(dcn)).hasSize(Collections.frequency(statuses, 200));
  }

  @Test
  void fortyKeyedRunsEachFinishOrAreToldToWait() {
    pay(dcn, dvn, "AC MAIN 2003-04 1 450");

    List<Integer> statuses =
        atOnce(
            40,
            client ->
                as("admin")
                    .header("Idempotency-Key", dcn + "-" + client)
                    .body(Map.of("kind", "OVERNIGHT", "dcn", dcn))
                    .post("/v1/runs")
                    .statusCode());

    assertThat(statuses).isSubsetOf(201, 429);
    assertThat(CountyOffice.statuses(dcn)).containsExactly("PENDING");
  }

  @Test
  void requestsForALockedChildLeaveConnectionsForOthers() throws SQLException {
    String other = CountyOffice.child();
    List<String> entered =
        IntStream.range(0, 20)
            .mapToObj(i -> pay(dcn, dvn, "AC MAIN 2003-05 1 " + (100 + i)).header("Location"))
            .toList();
    CompletableFuture<List<Integer>> crowd;
    try (Connection holder = holding(dcn)) {
      crowd =
          CompletableFuture.supplyAsync(
              () ->
                  atOnce(
                      40,
                      client ->
                          client < 20
                              ? as("central-office").delete(entered.get(client)).statusCode()
                              : as("worker")
                                  .header("Business-Date", "2003-07-15")
                                  .header("Idempotency-Key", dcn + "-" + client)
                                  .body(line(dcn, dvn, "AC MAIN 2003-04 1 " + client))
                                  .post("/v1/payments")
                                  .statusCode()));
      await().during(Duration.ofMillis(500)).until(() -> waitingForLocks() == 4);

      pay(other, dvn, "AC MAIN 2003-04 1 450").then().statusCode(201);
      holder.rollback();
    }
    assertThat(crowd.join()).isSubsetOf(200, 201, 429, 503).containsAnyOf(200, 201);
  }

  @Test
  void aRunPassesOverALockedChildAndComesBack() throws SQLException {
    String later = CountyOffice.child();
    pay(dcn, dvn, "AC MAIN 2003-04 1 450");
    pay(later, dvn, "AC MAIN 2003-04 1 450");
    Response run;
    try (Connection holder = holding(dcn)) {
      run = as("admin").body(Map.of("kind", "OVERNIGHT")).post("/v1/runs");
      run.then().statusCode(201).body("status", equalTo("RUNNING"));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> CountyOffice.statuses(later).equals(List.of("PENDING")));
      assertThat(CountyOffice.statuses(dcn)).containsExactly("ENTERED");
      holder.rollback();
    }
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> as("admin").get(run.header("Location")).path("status").equals("FINISHED"));
    assertThat(CountyOffice.statuses(dcn)).containsExactly("PENDING");
  }

  private Connection holding(String child) throws SQLException {
    Connection connection = database.getConnection();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("select from child where dcn = '" + child + "' for no key update");
    }
    return connection;
  }

  private long waitingForLocks() {
    return sql.first(
            "select count(*) as waiting from pg_stat_activity where wait_event_type = 'Lock'",
            row -> row.number("waiting"))
        .orElseThrow();
  }
}
