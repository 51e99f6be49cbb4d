package org.casewell.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.matchesPattern;

import java.time.Duration;
import java.util.Map;
import org.casewell.testing.EventSchemas;
import org.junit.jupiter.api.Test;

/** What the demo and the other stories have put on Kafka, read as an outside subscriber would. */
class EventsIT {
  @Test
  void everyEventOnEveryTopicFitsItsSchema() {
    Suite suite = Suite.get();
    String caseId = suite.register("PA", 900);
    suite.decide(caseId);
    suite
        .notices("mailroom")
        .body(
            "{\"mailedOn\": \"%s\"}"
                .formatted(suite.awaitNotices("caseId=" + caseId).getString("items[0].writtenOn")))
        .post(
            "/v1/notices/"
                + suite.awaitNotices("caseId=" + caseId).getString("items[0].id")
                + "/mailing")
        .then()
        .statusCode(200);
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () ->
                assertThat(
                        new Broker(suite)
                            .everything().stream().map(event -> EventSchemas.check(event.value())))
                    .contains(
                        "org.casewell.CaseDecided",
                        "org.casewell.CoverageChanged",
                        "org.casewell.NoticeMailed"));
  }

  @Test
  void oneTraceRunsFromTheMailroomThroughKafkaToTheClosure() {
    Suite suite = Suite.get();
    String trace = "4bf92f3577b34da6a3ce929d0e0e4736";
    String caseId = suite.register("VT", 1000);
    suite.decide(caseId);
    suite
        .eligibility("worker")
        .header("Business-Date", "2026-07-03")
        .body(Map.of("reason", "MOVED_OUT_OF_STATE"))
        .post("/v1/cases/" + caseId + "/closures")
        .then()
        .statusCode(201)
        .header("Trace-Id", matchesPattern("[0-9a-f]{32}"));

    suite
        .notices("mailroom")
        .header("Business-Date", "2026-07-03")
        .header("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
        .body(Map.of("mailedOn", "2026-07-03"))
        .post(
            "/v1/notices/"
                + suite.awaitNotices("kind=CLOSURE&caseId=" + caseId).get("items[0].id")
                + "/mailing")
        .then()
        .header("Trace-Id", trace);

    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () ->
                assertThat(
                        new Broker(suite)
                            .everything().stream()
                                .filter(
                                    event ->
                                        event.value().contains(trace)
                                            && new String(
                                                    event
                                                        .headers()
                                                        .lastHeader("traceparent")
                                                        .value(),
                                                    UTF_8)
                                                .contains(trace))
                                .map(event -> EventSchemas.check(event.value())))
                    .contains("org.casewell.NoticeMailed", "org.casewell.CaseClosed"));
  }
}
