package org.casewell.eligibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.casewell.platform.database.Sql;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class CaseTest {
  private static final String SSN = "987-65-4320";

  @Inject Sql sql;

  @Test
  void anApplicationBecomesCoverageAndAnEvent() {
    JsonPath file = register(application("2026-06-15", 2705, ""));
    String id = file.get("id");
    assertThat(file.getString("status")).isEqualTo("PENDING");

    decide(id, "2026-06-20")
        .then()
        .statusCode(201)
        .body("people.program", equalTo(Arrays.asList(null, "MEDICAID")));

    assertThat(coverage(file.get("people[0].id"), "")).isEmpty();
    assertThat(coverage(file.get("people[1].id"), "")).containsExactly("MEDICAID 2026-06-01 null");
    as("worker")
        .get("/v1/cases/" + id)
        .then()
        .body("status", equalTo("ACTIVE"))
        .body("people.renewalDue", equalTo(Arrays.asList(null, "2027-05-31")));
    as("worker")
        .get("/v1/cases?caseNumber=" + file.get("caseNumber"))
        .then()
        .body("items.id", equalTo(List.of(id)));
    JsonPath event = Topics.awaitEvents("casewell.eligibility", id, 1).get(0);
    assertThat(event.getString("businessdate")).isEqualTo("2026-06-20");
    assertThat(event.getList("data.results.people.result")).containsExactly("DENIED", "APPROVED");
    assertThat(event.getString("data.household.addressee.name")).isEqualTo("Ana Reyes");
  }

  @Test
  void decidingAgainEvenAtOnceGivesOneSpanAndOneEvent() {
    JsonPath file = register(application("2026-06-15", 2705, ""));

    assertThat(Client.atOnce(8, client -> decide(file.get("id"), "2026-06-20").statusCode()))
        .containsOnly(201);

    await().atMost(Duration.ofSeconds(60)).until(() -> !sql.exists("select from outbox"));
    assertThat(coverage(file.get("people[1].id"), "")).hasSize(1);
    assertThat(Topics.awaitEvents("casewell.eligibility", file.get("id"), 1)).hasSize(1);
  }

  @Test
  void betterCoverageSupersedesAndWhatWasKnownStaysKnown() {
    JsonPath first = register(application("2026-03-10", 4000, ""));
    String child = first.get("people[1].id");
    decide(first.get("id"), "2026-03-12");
    String whenRecorded =
        as("worker").get("/v1/people/" + child + "/coverage").path("items[0].recordedAt");

    decide(register(application("2026-08-20", 1000, known(child))).get("id"), "2026-08-25")
        .then()
        .statusCode(201);

    assertThat(coverage(child, ""))
        .containsExactly("CHIP 2026-03-01 2026-07-31", "MEDICAID 2026-08-01 null");
    assertThat(coverage(child, "?knownAt=2026-03-11")).isEmpty();
    assertThat(coverage(child, "?knownAt=2026-08-24")).containsExactly("CHIP 2026-03-01 null");
    assertThat(coverage(child, "?knownAt=" + whenRecorded)).containsExactly("CHIP 2026-03-01 null");
    assertThat(coverage(child, "?knownAt=" + Instant.parse(whenRecorded).minusNanos(1))).isEmpty();
    as("worker")
        .get("/v1/people/" + child + "/coverage?knownAt=2026-03-11T10:00")
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("knownAt"));
  }

  @Test
  void aWorseResultOnAnotherCaseTakesNothingAway() {
    JsonPath first = register(application("2026-03-10", 1000, ""));
    String child = first.get("people[1].id");
    decide(first.get("id"), "2026-03-12");
    String second = register(application("2026-08-20", 9000, known(child))).get("id");

    decide(second, "2026-08-25").then().body("people[1].eligible", equalTo(false));

    assertThat(coverage(child, "")).containsExactly("MEDICAID 2026-03-01 null");
    assertThat(
            Topics.awaitEvents("casewell.eligibility", second, 1)
                .get(0)
                .getList("data.results.people.result"))
        .containsExactly("DENIED", "CONTINUES");
  }

  @Test
  void theDatabaseItselfRefusesOverlapsAndEdits() {
    JsonPath file = register(application("2026-06-15", 1000, ""));
    decide(file.get("id"), "2026-06-20");

    assertThatThrownBy(
            () ->
                sql.update(
                    "insert into coverage_span select gen_random_uuid(), person_id, state, 'CHIP', category, first_day, last_day, case_id, decision_id, recorded_at, recorded_on from coverage_span where superseded_at is null"))
        .hasMessageContaining("one_span_a_day");
    assertThatThrownBy(() -> sql.update("update coverage_span set last_day = first_day"))
        .hasMessageContaining("append-only");
  }

  @Test
  void aStoredDecisionReadsBackAndReplays() {
    String id =
        register(
                application("2026-06-15", 2705, "").replaceFirst("\\{", "{\"retroactive\": true, "))
            .get("id");
    var made = decide(id, "2026-06-20");

    assertThat(as("auditor").get(made.header("Location")).asString()).isEqualTo(made.asString());
    as("auditor")
        .get(made.header("Location") + "/replay")
        .then()
        .statusCode(200)
        .body("matches", equalTo(true))
        .body("awards[1].coverage[0].start", equalTo("2026-03-01"));
  }

  @Test
  void aStaleIfMatchDecidesNothing() {
    String id = register(application("2026-06-15", 2705, "")).get("id");
    String etag = as("worker").get("/v1/cases/" + id).header("ETag");

    as("worker")
        .header("If-Match", etag)
        .body("{}")
        .post("/v1/cases/" + id + "/decisions")
        .then()
        .statusCode(201);
    as("worker")
        .header("If-Match", etag)
        .body("{}")
        .post("/v1/cases/" + id + "/decisions")
        .then()
        .statusCode(412);
    as("worker").get("/v1/cases/" + id + "/decisions").then().body("items", hasSize(1));
  }

  @Test
  void aBadApplicationStoresNobody() {
    long before = sql.list("select from person", row -> 1).size();

    as("worker")
        .body(application("2026-06-15", 1, known(UUID.randomUUID().toString())))
        .post("/v1/cases")
        .then()
        .statusCode(400)
        .body("errors.field", equalTo(List.of("people[1].id")));
    as("worker")
        .header("Business-Date", "2026-06-14")
        .body(application("2026-06-15", 1, "\"spouse\": \"x\","))
        .post("/v1/cases")
        .then()
        .body("errors.field", equalTo(List.of("appliedOn", "people[1].spouse")));

    assertThat(sql.list("select from person", row -> 1)).hasSize((int) before);
  }

  @Test
  void anSsnIsNeverShownOrStoredInTheClear() {
    var created =
        as("worker")
            .header("Idempotency-Key", "ssn")
            .body(application("2026-06-15", 1, "\"ssn\": \"" + SSN + "\","))
            .post("/v1/cases");
    var refused =
        as("worker")
            .body(application("2026-06-15", 1, "\"ssn\": \"" + SSN + "9\","))
            .post("/v1/cases");
    decide(created.path("id"), "2026-06-20");

    created.then().body("people.hasSsn", equalTo(List.of(false, true)));
    refused.then().statusCode(400).body("errors[0].field", equalTo("people[1].ssn"));
    var seen =
        new StringBuilder(
            created.asString()
                + refused.asString()
                + Topics.awaitEvents("casewell.eligibility", created.path("id"), 1)
                    .get(0)
                    .prettify());
    for (String table :
        List.of("person", "case_member", "decision", "audit_entry", "idempotent_answer")) {
      sql.list("select t::text from " + table + " t", row -> seen.append(row.text("t")));
    }
    assertThat(seen)
        .doesNotContain(SSN, "987654320", HexFormat.of().formatHex("987654320".getBytes(UTF_8)));
  }

  @Test
  void readsAndChangesOfAPersonAreAudited() {
    JsonPath file = register(application("2026-06-15", 2705, ""));
    decide(file.get("id"), "2026-06-20");
    as("curious", "worker").get("/v1/cases/" + file.get("id"));
    as("curious", "worker").get("/v1/people/" + file.get("people[1].id") + "/coverage");

    assertThat(
            as("auditor")
                .get("/v1/audit-entries?subject=person:" + file.get("people[1].id"))
                .<List<String>>path("items.collect { it.actor + ' ' + it.action }"))
        .containsExactly(
            "worker case.registered",
            "worker case.decided",
            "curious case.read",
            "curious coverage.read");
  }

  @Test
  void lookupsAtOnceEachGetTheirOwnAnswerAndTheirOwnAuditEntry() {
    JsonPath file = register(application("2026-06-15", 2705, ""));
    decide(file.get("id"), "2026-06-20");
    List<String> people =
        List.of(file.get("people[0].id"), file.get("people[1].id"), UUID.randomUUID().toString());

    List<String> answers =
        Client.atOnce(
            12,
            client -> {
              Response answer =
                  as("clinic" + client, "worker")
                      .get("/v1/people/" + people.get(client % 3) + "/coverage");
              return answer.statusCode() + " " + answer.path("items?.program");
            });

    for (int client = 0; client < answers.size(); client++) {
      assertThat(answers.get(client))
          .isEqualTo(List.of("200 []", "200 [MEDICAID]", "404 null").get(client % 3));
      as("auditor")
          .get("/v1/audit-entries?actor=clinic" + client)
          .then()
          .body("items.subjects", equalTo(List.of(List.of("person:" + people.get(client % 3)))));
    }
  }

  @Test
  void aLookupWaitsForAChangeOfItsOwnPersonOnly() {
    JsonPath file = register(application("2026-06-15", 2705, ""));
    Function<String, Integer> lookUp =
        id -> as("worker").get("/v1/people/" + file.get(id) + "/coverage").statusCode();

    CompletableFuture<Integer> held =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  sql.exists(
                      "select from person where id = ?::uuid for no key update",
                      file.getString("people[0].id"));
                  var lookup = CompletableFuture.supplyAsync(() -> lookUp.apply("people[0].id"));
                  await()
                      .atMost(Duration.ofMinutes(1))
                      .until(
                          () ->
                              sql.exists(
                                  "select from pg_locks where locktype = 'transactionid' and not granted"));
                  assertThat(lookUp.apply("people[1].id")).isEqualTo(200);
                  assertThat(lookup).isNotDone();
                  return lookup;
                });

    assertThat(held.join()).isEqualTo(200);
  }

  private static String known(String id) {
    return "\"id\": \"" + id + "\",";
  }

  private static String application(String appliedOn, int wages, String ofChild) {
    return """
        {"state": "PA", "appliedOn": "%s", "address": {"line1": "12 Elm Street", "city": "Erie", "state": "PA", "zip": "16501"},
         "people": [{"ref": "ana", "name": {"given": "Ana", "family": "Reyes"}, "birthDate": "1990-04-02", "citizenship": "CITIZEN",
           "incomes": [{"type": "WAGES", "amount": %d, "frequency": "MONTHLY"}], "tax": {"files": true, "claims": ["cleo"]}},
          {%s "ref": "cleo", "name": {"given": "Cleo", "family": "Reyes"}, "birthDate": "2021-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}
        """
        .formatted(appliedOn, wages, ofChild);
  }

  private static JsonPath register(String application) {
    return as("worker")
        .body(application)
        .post("/v1/cases")
        .then()
        .statusCode(201)
        .extract()
        .jsonPath();
  }

  private static Response decide(String caseId, String today) {
    return as("worker")
        .header("Business-Date", today)
        .body("{}")
        .post("/v1/cases/" + caseId + "/decisions");
  }

  private static List<String> coverage(String person, String query) {
    return as("worker")
        .get("/v1/people/" + person + "/coverage" + query)
        .then()
        .statusCode(200)
        .extract()
        .path("items.collect { it.program + ' ' + it.start + ' ' + it.end }");
  }
}
