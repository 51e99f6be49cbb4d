package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.eligibility.Story.sql;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.Arc;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.UUID;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * 42 CFR 431.244(f). An appeal of Monday, March 1, 2027 is due on May 30, or on March 10 if it is
 * expedited.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class HearingClockTest {
  private static final String DELAY =
      "{'cause': 'APPELLANT', 'reason': 'She asked for time to find a lawyer', 'decisionDue': '%s'}";

  @ParameterizedTest
  @CsvSource({"false, 2027-05-30, AGENCY_UPHELD", "true, 2027-03-10, WITHDRAWN"})
  void anAppealHasItsDayAndATaskUntilItEnds(boolean expedited, String due, String outcome) {
    Story story = covered();

    JsonPath appeal = file(story, expedited);

    assertThat(appeal.getString("decisionDue")).isEqualTo(due);
    assertThat(story.tasks()).containsExactly("HEARING_DUE " + due);
    story.post(route(appeal, "outcome"), "{'outcome': '%s'}".formatted(outcome));
    assertThat(story.tasks()).isEmpty();
    assertThat(refusal(story.attempt(route(appeal, "delays"), DELAY.formatted("2027-07-01"))))
        .isEqualTo("409 ALREADY_DECIDED");
  }

  @Test
  void expeditingLaterCountsFromThatRequestOnceAndIsTold() {
    Story story = covered();
    String route = route(file(story, false), "expediting");

    story.on("2027-03-09").post(route, "{'requestedOn': '2027-03-08'}");
    story.post(route, "{}");

    assertThat(story.tasks()).containsExactly("HEARING_DUE 2027-03-17");
    assertThat(story.sent("AppealRecorded"))
        .extracting(letter -> letter.getString("decideBy"))
        .containsExactly("2027-05-30", "2027-03-17");
  }

  @Test
  void anExcusedDelayNeedsItsReasonAndMovesTheDay() {
    Story story = covered();
    String route = route(file(story, false), "delays");
    assertThat(refusal(story.attempt(route, "{'cause': 'EMERGENCY', 'decisionDue': '2027-06-20'}")))
        .isEqualTo("400 reason");
    assertThat(refusal(story.attempt(route, DELAY.formatted("2027-05-30"))))
        .isEqualTo("400 decisionDue");

    story.post(route, DELAY.formatted("2027-06-20"));

    assertThat(story.get("appeals").getString("items[0].delays[0].reason")).contains("lawyer");
    assertThat(story.tasks()).containsExactly("HEARING_DUE 2027-06-20");
    assertThat(story.last("AppealRecorded").getString("decideBy")).isEqualTo("2027-06-20");
  }

  @Test
  void anAppealThatTheFirstReleaseStoredHasTheClockAndIsCounted() {
    Story story = covered();
    double open = gauge("open");
    double overdue = gauge("overdue");
    UUID id = UUID.randomUUID();
    String stored =
        "{'id': '%s', 'caseId': '%s', 'closureId': null, 'subject': 'A delay', 'filedOn': '2021-03-01', 'late': false, 'continuesCoverage': false, 'decideBy': '2021-05-30', 'outcome': null, 'endedOn': null}";
    sql()
        .update(
            "insert into appeal (id, case_id, body) values (?, ?, ?::jsonb)",
            id,
            UUID.fromString(story.id),
            json(stored.formatted(id, story.id)));

    assertThat(story.get("appeals/" + id).getString("decisionDue")).isEqualTo("2021-05-30");
    assertThat(List.of(gauge("open"), gauge("overdue"))).containsExactly(open + 1, overdue + 1);
    story.post("appeals/" + id + "/delays", DELAY.formatted("2099-01-01"));
    assertThat(List.of(gauge("open"), gauge("overdue"))).containsExactly(open + 1, overdue);
    story.post("appeals/" + id + "/outcome", "{'outcome': 'WITHDRAWN'}");
    assertThat(gauge("open")).isEqualTo(open);
  }

  @Test
  void decidingAgainCarriesOutAHearingThatWasWon() {
    Story story = covered();
    story.post(route(file(story, false), "outcome"), "{'outcome': 'REVERSED'}");
    assertThat(story.tasks()).containsExactly("CARRY_OUT_HEARING 2027-03-01");

    story.change(ana(800));

    assertThat(story.tasks()).isEmpty();
  }

  private static Story covered() {
    return approved("PA", "2026-11-02", member(ana(900))).on("2027-03-01");
  }

  private static JsonPath file(Story story, boolean expedited) {
    return story.post(
        "appeals",
        "{'subject': 'The first covered day', 'filedOn': '2027-03-01', 'expedited': %s}"
            .formatted(expedited));
  }

  private static String route(JsonPath appeal, String action) {
    return "appeals/" + appeal.getString("id") + "/" + action;
  }

  private static double gauge(String name) {
    return Arc.container()
        .instance(MeterRegistry.class)
        .get()
        .get("casewell.appeals." + name)
        .gauge()
        .value();
  }
}
