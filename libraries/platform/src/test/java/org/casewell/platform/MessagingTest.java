package org.casewell.platform;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.platform.HttpConventionsTest.sample;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.platform.database.Sql;
import org.casewell.testing.RealStack;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class MessagingTest {
  private static final String TOPIC = "casewell.notices";

  @Inject SampleHandler handler;
  @Inject Sql sql;

  @Test
  void eventsOfAKeyArriveInOrderUnderTheirBusinessDate() {
    UUID key = UUID.randomUUID();
    as("worker")
        .header("Business-Date", "2014-09-05")
        .body(sample(key, ", \"events\": 12"))
        .post("/v1/samples")
        .then()
        .statusCode(201);

    awaitHandled(key, IntStream.range(0, 12).mapToObj(i -> "SAMPLE-" + i).toArray(String[]::new));
    assertThat(handler.businessDates.get(key)).isEqualTo("2014-09-05");
    assertThat(Topics.awaitEvents(TOPIC, key.toString(), 1).get(0).<String, Object>getMap("$"))
        .containsEntry("specversion", "1.0")
        .containsEntry("type", "org.casewell.NoticeMailed")
        .containsEntry("subject", key.toString());
  }

  @Test
  void anEventOfARolledBackChangeIsNeverSent() {
    UUID key = UUID.randomUUID();
    as("worker")
        .body(sample(key, ", \"events\": 3, \"fail\": true"))
        .post("/v1/samples")
        .then()
        .statusCode(422);
    as("worker").body(sample(key, "")).post("/v1/samples").then().statusCode(201);

    assertThat(Topics.awaitEvents(TOPIC, key.toString(), 1)).hasSize(1);
    awaitHandled(key, "SAMPLE-0");
  }

  @Test
  void repeatsAndUnknownTypesArePassedOver() {
    UUID key = UUID.randomUUID();
    UUID repeated = UUID.randomUUID();
    publish(key, repeated, "first");
    publish(key, repeated, "first");
    Topics.publish(TOPIC, key.toString(), UUID.randomUUID(), "NotYetInvented", "2026-01-01", "{}");
    publish(key, UUID.randomUUID(), "last");

    awaitHandled(key, "first", "last");
  }

  @Test
  void aFailingEventHoldsUpItsOwnKeyOnlyUntilItIsRetried() {
    UUID stuck = UUID.randomUUID();
    UUID other = UUID.randomUUID();
    handler.broken.add(stuck);
    publish(stuck, UUID.randomUUID(), "first");
    publish(stuck, UUID.randomUUID(), "second");
    as("worker").body(sample(other, "")).post("/v1/samples");
    String first = awaitParked(stuck, 2).get(0);

    awaitHandled(other, "SAMPLE-0");
    assertThat(given().get("/q/metrics").asString())
        .containsPattern("casewell_events_parked [1-9]");
    as("admin")
        .post("/v1/parked-events/" + first + "/retries")
        .then()
        .statusCode(200)
        .body("stillParked.attempts", equalTo(List.of(2, 0)));
    handler.broken.clear();
    as("admin")
        .post("/v1/parked-events/" + first + "/retries")
        .then()
        .body("stillParked", hasSize(0));
    assertThat(handler.kindsOf(stuck)).containsExactly("first", "second");
  }

  @Test
  void anUnreadableEventCanBeGivenUp() {
    UUID key = UUID.randomUUID();
    Topics.send(TOPIC, key.toString(), "not JSON \0");
    publish(key, UUID.randomUUID(), "behind");
    List<String> parked = awaitParked(key, 2);

    as("admin").delete("/v1/parked-events/" + parked.get(0)).then().statusCode(204);
    as("admin").post("/v1/parked-events/" + parked.get(1) + "/retries").then().statusCode(200);

    assertThat(handler.kindsOf(key)).containsExactly("behind");
    as("auditor")
        .get("/v1/audit-entries?subject=event:" + parked.get(0))
        .then()
        .body("items[0].detail.before", containsString("not JSON"));
  }

  @Test
  void aLockedRecordHoldsUpItsOwnEventsOnly() {
    UUID held = UUID.randomUUID();
    List<UUID> others = Stream.generate(UUID::randomUUID).limit(8).toList();
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.lock("sample " + held);
              publish(held, UUID.randomUUID(), "first");
              publish(held, UUID.randomUUID(), "second");
              others.forEach(other -> publish(other, UUID.randomUUID(), "free"));
              others.forEach(other -> awaitHandled(other, "free"));
              assertThat(handler.kindsOf(held)).isEmpty();
            });
    awaitHandled(held, "first", "second");
  }

  @Test
  void anUrgentKeyOvertakesBulkAndKeepsItsOwnOrder() {
    UUID key = UUID.randomUUID();
    sql.update(
        "insert into waiting_event (id, topic, key, payload, rank) select id, ?, id, convert_to(json_build_object('id', id, 'source', '/test', 'type', 'org.casewell.NoticeMailed', 'data', json_build_object('kind', 'bulk', 'caseId', id))::text, 'UTF8'), 3 from (select gen_random_uuid() as id from generate_series(1, 5000)) bulk",
        TOPIC);
    publish(key, UUID.randomUUID(), "earlier");
    publish(key, UUID.randomUUID(), "urgent");
    awaitHandled(key, "earlier", "urgent");
    assertThat(given().get("/q/metrics").asString())
        .containsPattern("casewell_events_waiting [1-9]")
        .contains("casewell_consumer_lag", "casewell_loop_stalled_seconds");
    assertThat(sql.update("delete from waiting_event where rank = 3")).isPositive();
  }

  @Test
  void anErrorParksItsEventAndTheServiceGoesOn() {
    UUID key = UUID.randomUUID();
    publish(key, UUID.randomUUID(), "endless");
    as("admin").delete("/v1/parked-events/" + awaitParked(key, 1).get(0)).then().statusCode(204);
    publish(key, UUID.randomUUID(), "next");
    awaitHandled(key, "next");
    given().get("/q/health/live").then().statusCode(200);
  }

  @Test
  void anEventTooLargeForKafkaHoldsUpItsOwnKeyOnly() {
    UUID large = UUID.randomUUID();
    UUID other = UUID.randomUUID();
    sql.update(
        "insert into outbox (topic, key, payload) values (?, ?, repeat('x', 3000000))",
        TOPIC,
        large.toString());
    as("worker").body(sample(large, "")).post("/v1/samples").then().statusCode(201);
    as("worker").body(sample(other, ", \"events\": 2")).post("/v1/samples").then().statusCode(201);
    awaitHandled(other, "SAMPLE-0", "SAMPLE-1");
    assertThat(Topics.awaitEvents(TOPIC, other.toString(), 2)).hasSize(2);
    assertThat(handler.kindsOf(large)).isEmpty();
    assertThat(given().get("/q/metrics").asString()).contains("casewell_outbox_refused 1");
    sql.update("delete from outbox where refused_at is not null");
    awaitHandled(large, "SAMPLE-0");
  }

  private static void publish(UUID key, UUID id, String kind) {
    Topics.publish(
        TOPIC,
        key.toString(),
        id,
        "NoticeMailed",
        "2026-01-01",
        "{\"kind\": \"%s\", \"caseId\": \"%s\"}".formatted(kind, key));
  }

  private void awaitHandled(UUID key, String... kinds) {
    await()
        .atMost(Duration.ofSeconds(60))
        .untilAsserted(() -> assertThat(handler.kindsOf(key)).containsExactly(kinds));
  }

  private static List<String> awaitParked(UUID key, int count) {
    return await()
        .atMost(Duration.ofSeconds(60))
        .until(
            () ->
                as("admin")
                    .get("/v1/parked-events")
                    .<List<String>>path("items.findAll { it.key == '%s' }.id", key.toString()),
            ids -> ids.size() == count);
  }
}
