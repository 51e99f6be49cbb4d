package org.casewell.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Renewals through Kafka, and a run that two replicas share and lose. */
class RenewalsIT {
  private static final String DATABASE = "renewals";
  private static final int CASES = 6000;

  private final Suite suite = Suite.get();

  @Test
  void aPacketThatIsNeverReturnedClosesOnlyTheMotherAtThePeriodsEnd() {
    String caseId = suite.register("PA", 1900);
    suite.decide(caseId);
    on("2027-03-02", "worker")
        .body(
            Map.of(
                "person",
                "ana",
                "kind",
                "INCOME",
                "source",
                "Wage file",
                "asOf",
                "2027-02-15",
                "monthlyAmount",
                2705))
        .post("/v1/cases/" + caseId + "/evidence")
        .then()
        .statusCode(201);

    runAndMail(caseId, "2027-03-02", "RENEWAL_PACKET");
    await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () ->
                suite
                    .eligibility("worker")
                    .get("/v1/cases/" + caseId + "/renewals")
                    .path("items.find { it.person == 'ana' }.packet.dueOn"),
            equalTo("2027-04-01"));
    String closure = runAndMail(caseId, "2027-04-02", "CLOSURE");

    JsonPath file = suite.eligibility("worker").get("/v1/cases/" + caseId).jsonPath();
    await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () ->
                suite
                    .eligibility("worker")
                    .get("/v1/people/" + file.get("people[0].id") + "/coverage")
                    .path("items[0].end"),
            equalTo("2027-05-31"));
    assertThat(file.getString("people[1].renewalDue")).isEqualTo("2028-05-31");
    assertThat(suite.notices("worker").accept("text/html").get("/v1/notices/" + closure).asString())
        .contains("Reason code 042");
  }

  /**
   * On a database of its own and with no Kafka, so that its events stay in the outbox to be
   * counted.
   */
  @Test
  @Slow
  void afterKillingBothReplicasNobodyIsDoneTwiceOrSkipped() throws Exception {
    Map<String, String> settings = suite.settingsOfNew(DATABASE);
    settings.put("CASEWELL_KAFKA_SERVERS", "127.0.0.1:" + (suite.base + 9));
    var replicas =
        new ArrayList<>(
            List.of(
                suite.startAnother("eligibility", 7, settings),
                suite.startAnother("eligibility", 8, settings)));
    try (Connection database = suite.database(DATABASE);
        Statement statement = database.createStatement()) {
      statement.execute(
          Files.readString(Suite.CHECKOUT.resolve("benchmarks/caseload.sql"))
              .replace(":count", String.valueOf(CASES)));
      String run =
          suite
              .request(7, "admin")
              .header("Business-Date", "2026-09-01")
              .body("{}")
              .post("/v1/daily-runs")
              .header("Location");
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInterval(Duration.ofMillis(20))
          .until(() -> count(statement, "select count(*) from renewal") > 0);
      for (Process replica : replicas) {
        replica.destroyForcibly().waitFor();
      }

      replicas.add(suite.startAnother("eligibility", 7, settings));
      await()
          .atMost(Duration.ofMinutes(4))
          .until(() -> suite.request(7, "admin").get(run).path("status"), equalTo("FINISHED"));

      suite
          .request(7, "admin")
          .get(run)
          .then()
          .body("done", equalTo(CASES))
          .body("setAside", equalTo(0));
      assertThat(
              count(
                  statement,
                  "select count(*) from case_member m where 1 <> (select count(*) from renewal where case_id = m.case_id and body ->> 'person' = ref)"))
          .isZero();
      assertThat(
              count(
                  statement,
                  "select count(*) from (select from outbox where payload not like '%CoverageChanged%' group by key having count(*) = 1) once"))
          .isEqualTo(CASES);
    } finally {
      for (Process replica : replicas) {
        replica.destroyForcibly().waitFor();
      }
    }
  }

  private String runAndMail(String caseId, String day, String kind) {
    on(day, "admin").body(Map.of("caseId", caseId)).post("/v1/daily-runs").then().statusCode(201);
    String notice = suite.awaitNotices("kind=" + kind + "&caseId=" + caseId).get("items[0].id");
    suite
        .notices("mailroom")
        .header("Business-Date", day)
        .body(Map.of("mailedOn", day))
        .post("/v1/notices/" + notice + "/mailing")
        .then()
        .statusCode(200);
    return notice;
  }

  private RequestSpecification on(String day, String role) {
    return suite.eligibility(role).header("Business-Date", day);
  }

  private static long count(Statement statement, String query) throws SQLException {
    try (ResultSet rows = statement.executeQuery(query)) {
      rows.next();
      return rows.getLong(1);
    }
  }
}
