package org.casewell.platform;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.database.Sql;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Problem;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class HttpConventionsTest {
  @Inject Sql sql;
  @Inject DataKey dataKey;

  static String sample(UUID key, String more) {
    return "{\"key\": \"%s\", \"given\": \"Ana\", \"family\": \"Reyes\"%s}".formatted(key, more);
  }

  @Test
  void noTokenAForgedOneAndAWrongRoleAreProblems() {
    String forged = Client.token("x", "worker").replaceFirst(".{8}$", "AAAAAAAA");

    given()
        .contentType("application/json")
        .post("/v1/samples")
        .then()
        .statusCode(401)
        .contentType(Problem.MEDIA_TYPE)
        .header("WWW-Authenticate", "Bearer");
    given()
        .header("Authorization", "Bearer " + forged)
        .contentType("application/json")
        .post("/v1/samples")
        .then()
        .statusCode(401)
        .body("code", equalTo("UNAUTHENTICATED"));
    as("mailroom")
        .body("not even JSON")
        .post("/v1/samples")
        .then()
        .statusCode(403)
        .body("code", equalTo("FORBIDDEN"));
  }

  @Test
  void everyFaultIsListedOnce() {
    as("worker")
        .body(
            """
        {"key": 7, "given": " ", "colour": "red", "fail": "yes", "events": 0,
         "parts": [null, {"day": "2026-02-30", "amount": 1.005}, {"mode": "x", "amount": "3", "123-45-6789": 1}]}
        """)
        .post("/v1/samples")
        .then()
        .statusCode(400)
        .contentType(Problem.MEDIA_TYPE)
        .body(
            "errors.field",
            containsInAnyOrder(
                "key",
                "given",
                "family",
                "colour",
                "fail",
                "events",
                "parts[0]",
                "parts[1].day",
                "parts[1].amount",
                "parts[2].day",
                "parts[2].mode",
                "parts[2].amount",
                "parts[2].***"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{",
        "{} {}",
        "{\"given\": \"a\", \"given\": \"b\"}",
        "{\"given\": x123456789}",
        "{\"given\": \"\\u0000\"}",
        "{\"given\": \"\\ud800\"}",
        "{\"events\": 1e999999999}",
        "{\"events\": 1e99999999999}",
        "{\"parts\": {}}"
      })
  void aBrokenBodyIsRefusedWithoutBeingQuoted(String body) {
    assertThat(
            as("worker")
                .body(body)
                .post("/v1/samples")
                .then()
                .statusCode(400)
                .body("code", equalTo("INVALID_INPUT"))
                .extract()
                .asString())
        .doesNotContain("123456789");
  }

  @Test
  void limitsOnSizeAndNesting() {
    for (int parts : List.of(301, 300_000)) {
      as("worker")
          .body(
              sample(UUID.randomUUID(), ", \"parts\": [" + "{},".repeat(parts - 1) + "{}]")
                  .getBytes(UTF_8))
          .post("/v1/samples")
          .then()
          .statusCode(400)
          .body("errors", hasSize(1));
    }
    as("worker")
        .body(" ".repeat(JsonBodies.MAX_BYTES + 1))
        .post("/v1/samples")
        .then()
        .statusCode(413)
        .body("code", equalTo("TOO_LARGE"));
    as("worker")
        .body("[".repeat(21) + "]".repeat(21))
        .post("/v1/samples")
        .then()
        .statusCode(400)
        .body("detail", containsString("nested"));
  }

  @Test
  void wrongRoutesMethodsAndTypesAreProblems() {
    as("worker").get("/v1/nothing").then().statusCode(404).contentType(Problem.MEDIA_TYPE);
    as("worker").put("/v1/samples").then().statusCode(405).contentType(Problem.MEDIA_TYPE);
    as("worker")
        .contentType("text/plain")
        .body("x")
        .post("/v1/samples")
        .then()
        .statusCode(415)
        .contentType(Problem.MEDIA_TYPE);
    as("admin")
        .delete("/v1/parked-events/not-an-id")
        .then()
        .statusCode(404)
        .contentType(Problem.MEDIA_TYPE);
  }

  @ParameterizedTest
  @CsvSource({
    "limit, 0",
    "limit, 1001",
    "limit, many",
    "cursor, x",
    "subjct, a",
    "subject, ''",
    "actor, a\u0001b"
  })
  void aBadParameterIsNamed(String name, String value) {
    as("auditor")
        .queryParam(name, value)
        .get("/v1/audit-entries")
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo(name));
  }

  @Test
  void aBadBusinessDateIsNamed() {
    as("auditor")
        .header("Business-Date", "tomorrow")
        .get("/v1/audit-entries")
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("Business-Date"));
  }

  @Test
  void theSameKeyAndBodyGiveTheFirstAnswer() {
    UUID key = UUID.randomUUID();
    String first =
        as("worker")
            .header("Idempotency-Key", key)
            .body(sample(key, ""))
            .post("/v1/samples")
            .then()
            .statusCode(201)
            .extract()
            .asString();

    String again =
        as("worker")
            .header("Idempotency-Key", key)
            .body("{\"family\":\"Reyes\",\"given\":\"Ana\",\"key\":\"" + key + "\"}")
            .post("/v1/samples")
            .then()
            .statusCode(201)
            .contentType("application/json")
            .header("ETag", "\"1\"")
            .header("Location", "/v1/samples/1")
            .extract()
            .asString();

    assertThat(again).isEqualTo(first);
    assertThat(changesTo(key)).hasSize(1);
    as("worker")
        .header("Idempotency-Key", key)
        .body(sample(key, ", \"events\": 2"))
        .post("/v1/samples")
        .then()
        .statusCode(422)
        .body("code", equalTo("IDEMPOTENCY_KEY_REUSED"));
    as("someone else", "worker")
        .header("Idempotency-Key", key)
        .body(sample(key, ""))
        .post("/v1/samples")
        .then()
        .statusCode(201);
    assertThat(changesTo(key)).containsExactly("worker", "someone else");
  }

  @Test
  void racingRetriesMakeOneChange() {
    UUID key = UUID.randomUUID();

    List<Integer> statuses =
        Client.atOnce(
            16,
            client ->
                as("worker")
                    .header("Idempotency-Key", key)
                    .body(sample(key, ""))
                    .post("/v1/samples")
                    .statusCode());

    assertThat(statuses).contains(201).isSubsetOf(201, 409);
    assertThat(changesTo(key)).hasSize(1);
  }

  @Test
  void aRefusalLeavesNothingBehindAndFreesItsKey() {
    UUID key = UUID.randomUUID();
    as("worker")
        .header("Idempotency-Key", key)
        .body(sample(key, ", \"fail\": true"))
        .post("/v1/samples")
        .then()
        .statusCode(422)
        .body("code", equalTo("SAMPLE_FAILED"));

    assertThat(changesTo(key)).isEmpty();
    as("worker")
        .header("Idempotency-Key", key)
        .body(sample(key, ""))
        .post("/v1/samples")
        .then()
        .statusCode(201);
  }

  @Test
  void aListIsReadPageByPage() {
    UUID key = UUID.randomUUID();
    List.of("a", "b", "c")
        .forEach(
            user ->
                as(user, "worker")
                    .body(sample(key, ""))
                    .post("/v1/samples")
                    .then()
                    .statusCode(201));

    String next =
        as("auditor")
            .get("/v1/audit-entries?limit=2&subject=sample:" + key)
            .then()
            .body("items.actor", equalTo(List.of("a", "b")))
            .extract()
            .path("next");

    as("auditor")
        .get("/v1/audit-entries?limit=2&subject=sample:" + key + "&cursor=" + next)
        .then()
        .body("items.actor", equalTo(List.of("c")))
        .body("next", nullValue());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update audit_entry set actor = 'x'",
        "delete from audit_entry",
        "truncate audit_entry"
      })
  void theAuditTrailCannotBeRewritten(String statement) {
    assertThatThrownBy(() -> sql.update(statement)).hasMessageContaining("append-only");
  }

  @Test
  void sealedTextOpensAndNeverLooksTheSame() {
    assertThat(dataKey.open(dataKey.seal("123456789"))).contains("123456789");
    assertThat(dataKey.seal("123456789")).isNotEqualTo(dataKey.seal("123456789"));
  }

  private static List<String> changesTo(UUID key) {
    return as("auditor").get("/v1/audit-entries?subject=sample:" + key).path("items.actor");
  }
}
