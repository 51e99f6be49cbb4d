package org.casewell.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stories that run through more than one service. */
class StoriesIT {
  private final Suite suite = Suite.get();

  @ParameterizedTest
  @CsvSource({"PA, 2705, APPROVAL, 'June 1, 2026'", "TX, 9000, DENIAL, '$9,000.00'"})
  void anApplicationBecomesALetter(String state, int wages, String kind, String words)
      throws IOException {
    String caseId = suite.register(state, wages);
    suite.decide(caseId);

    JsonPath notices = suite.awaitNotices("caseId=" + caseId);

    assertThat(notices.getList("items.kind")).containsExactly(kind);
    suite
        .notices("mailroom")
        .accept("text/html")
        .get("/v1/notices/" + notices.get("items[0].id"))
        .then()
        .body(
            containsString(words),
            containsString("Cleo Reyes"),
            containsString("42 CFR 435.1"),
            containsString("fair hearing"));
    assertThat(Files.readString(suite.data.resolve("run/eligibility-service.log")))
        .doesNotContain("987654320");
  }

  @Test
  void withNoticeServiceDownNobodysCoverageEndsAndALateMailingIsCorrected() throws IOException {
    String caseId = suite.register("VT", 1000);
    suite.decide(caseId);
    String coverage =
        "/v1/people/"
            + suite.eligibility("worker").get("/v1/cases/" + caseId).path("people[0].id")
            + "/coverage";
    suite.kill("notice-service");
    try {
      suite
          .eligibility("worker")
          .header("Business-Date", "2026-07-03")
          .body(Map.of("reason", "MOVED_OUT_OF_STATE"))
          .post("/v1/cases/" + caseId + "/closures")
          .then()
          .body("lastCoveredDay", equalTo("2026-07-13"));
      suite
          .eligibility("admin")
          .header("Business-Date", "2026-08-05")
          .body(Map.of("caseId", caseId))
          .post("/v1/daily-runs")
          .then()
          .statusCode(201);
      suite.eligibility("worker").get(coverage).then().body("items[0].end", equalTo(null));
    } finally {
      suite.up(Map.of());
    }
    String notice = suite.awaitNotices("kind=CLOSURE&caseId=" + caseId).get("items[0].id");

    suite
        .notices("mailroom")
        .header("Business-Date", "2026-08-06")
        .body(Map.of("mailedOn", "2026-08-06"))
        .post("/v1/notices/" + notice + "/mailing")
        .then()
        .statusCode(200);

    assertThat(
            suite
                .awaitNotices("kind=CLOSURE&status=READY&caseId=" + caseId)
                .getString("items[0].lastCoveredDay"))
        .isEqualTo("2026-08-16");
    suite
        .eligibility("worker")
        .get(coverage)
        .then()
        .body("items.end", equalTo(List.of("2026-08-16")));
  }

  @Test
  void aPlacedChildIsEnrolledAndADeathStopsPayments() {
    String dcn = suite.child("10000002");
    String payment =
        "{\"dcn\": \"10000002\", \"dvn\": \"%s\", \"programArea\": \"AC\", \"serviceCode\": \"MAIN\", \"serviceMonth\": \"2026-06\", \"units\": 1, \"amount\": 450}"
            .formatted(suite.vendor("100000002"));
    suite
        .payments("worker")
        .body(Map.of("type", "RFA", "start", "2026-04-17", "titleIvE", true))
        .post("/v1/children/" + dcn + "/placements")
        .then()
        .statusCode(201);
    String person =
        await()
            .atMost(Duration.ofMinutes(2))
            .until(
                () ->
                    suite
                        .eligibility("worker")
                        .body(Map.of("dcn", dcn))
                        .post("/v1/people/searches")
                        .<String>path("items[0].person.id"),
                Objects::nonNull);
    suite
        .eligibility("worker")
        .get("/v1/people/" + person + "/coverage")
        .then()
        .body("items.start", equalTo(List.of("2026-04-01")));

    suite
        .eligibility("worker")
        .body(Map.of("reason", "DEATH", "dateOfDeath", "2026-05-20"))
        .post(
            "/v1/cases/"
                + suite.eligibility("worker").get("/v1/people/" + person).path("cases[0]")
                + "/closures")
        .then()
        .statusCode(201);

    await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> suite.payments("worker").get("/v1/children/" + dcn).path("coverage.dateOfDeath"),
            equalTo("2026-05-20"));
    suite
        .payments("worker")
        .body(payment)
        .post("/v1/payments")
        .then()
        .body("failedEdits.kind", equalTo(List.of("AFTER_DEATH")));
  }

  @Test
  void aDuplicatePaymentBecomesALetterToTheVendor() {
    suite.child("10000001");
    suite.vendor("100000001");
    String payment =
        "{\"dcn\": \"10000001\", \"dvn\": \"100000001\", \"programArea\": \"AC\", \"serviceCode\": \"MAIN\", \"serviceMonth\": \"2026-04\", \"units\": 1, \"amount\": 450}";

    suite.payments("worker").body(payment).post("/v1/payments").then().statusCode(201);
    String id =
        suite
            .payments("worker")
            .body(payment)
            .post("/v1/payments")
            .then()
            .statusCode(422)
            .extract()
            .path("paymentId");

    assertThat(suite.awaitNotices("paymentId=" + id).getString("items[0].addressee.name"))
        .isEqualTo("Oak House");
  }

  @Test
  void anAgencyChangesALimitAndOldDecisionsStillReplay() throws IOException {
    String old = suite.decide(suite.register("NV", 3000));
    Path file =
        Files.createDirectories(suite.folder.resolve("policy/eligibility/states"))
            .resolve("NV.yaml");
    Map<String, String> agency = Map.of("CASEWELL_POLICY_DIR", "policy");
    suite.kill("eligibility-service");
    try {
      Files.writeString(
          file,
          "limits.adult:\n  - {from: 2026-01-01, value: {percent: lots}, source: Agency bulletin 7}\n");
      assertThat(suite.casewell(agency, "up").output())
          .contains("states/NV.yaml, line 2: expected a number");
      Files.writeString(file, Files.readString(file).replace("lots", "200"));
    } finally {
      suite.up(agency);
    }

    suite
        .eligibility("worker")
        .get(suite.decide(suite.register("NV", 3000)))
        .then()
        .body("people[0].eligible", equalTo(true));
    suite
        .eligibility("worker")
        .get(old + "/replay")
        .then()
        .body("matches", equalTo(true))
        .body("people[0].eligible", equalTo(false));
  }
}
