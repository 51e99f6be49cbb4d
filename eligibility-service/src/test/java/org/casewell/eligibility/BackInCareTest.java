package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.casewell.events.ChildPlaced;
import org.casewell.events.Name;
import org.casewell.events.PlacementEnded;
import org.casewell.testing.RealStack;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * 42 CFR 435.145: a child is covered for as long as title IV-E payments are made, whichever home
 * they go to.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class BackInCareTest {
  private static final AtomicInteger DCNS = new AtomicInteger(41_000_000);
  private static final String ALL_ALONG = "FOSTER_CARE 2026-03-01";

  private final String dcn = String.valueOf(DCNS.incrementAndGet());
  private final UUID first = UUID.randomUUID();
  private final UUID second = UUID.randomUUID();

  @ParameterizedTest
  @ValueSource(strings = {"2026-05-06", "2026-05-07", "2026-07-20"})
  void aSameDayMoveLeavesNothingToDoHoweverLateItsSecondHalfArrives(String heardOn) {
    Story story = leftOnMay6();

    story.on(heardOn).dailyRun().receive(placed(second, 1, "2026-05-06", null));

    assertThatNothingIsLeft(story);
  }

  @Test
  void aMoveWhoseNewPlacementArrivesFirstStartsNothing() {
    Story story = inCare().on("2026-05-06");

    story.receive(placed(second, 1, "2026-05-06", null)).receive(ended(first, 2, "2026-05-06"));

    assertThat(story.tasks()).isEmpty();
    assertThat(story.sent("InformationRequested")).isEmpty();
  }

  @Test
  void aNewPlacementCountsWhenItsPlannedEndArrivesBeforeIt() {
    Story story = leftOnMay6();

    story.receive(ended(second, 2, "2026-12-01")).receive(placed(second, 1, "2026-05-06", null));

    assertThatNothingIsLeft(story);
  }

  @Test
  void anEndThatIsDeletedLeavesNothingToDo() {
    assertThatNothingIsLeft(
        leftOnMay6().on("2026-05-11").receive(placed(first, 3, "2026-03-02", null)));
  }

  @Test
  void anEndThatIsMovedLaterStartsTheRedeterminationOnItsNewDay() {
    Story story = leftOnMay6().on("2026-05-11").receive(ended(first, 3, "2026-08-06"));
    assertThatNothingIsLeft(story);

    assertThat(story.on("2026-08-06").dailyRun().tasks()).contains("DECIDE_CHANGE 2026-09-05");
  }

  @Test
  void aReturnToCareCallsOffAClosureForTheUnansweredRequest() {
    Story story = leftOnMay6();
    story.mail(story.last("InformationRequested").getString("inquiry.requestId"));
    story.on("2026-06-22").close("INFORMATION_NOT_PROVIDED");

    story.receive(placed(second, 1, "2026-06-20", null));

    assertThat(story.lastClosure("status")).isEqualTo("REPLACED");
    assertThat(story.tasks()).isEmpty();
    assertThat(story.coverage("child")).containsExactly("MEDICAID 2026-03-01 null");
  }

  @Test
  void aMoveThatIsHeardOfAfterTheRedeterminationPutsTheChildBackInTheGroup() {
    Story story = leftOnMay6();
    story.on("2026-05-20").decide();

    story.on("2026-06-10").receive(placed(second, 1, "2026-05-06", null));

    assertThat(story.categories("child")).containsExactly(ALL_ALONG);
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aShortStayThatIsOverLeavesTheRedeterminationOpen() {
    Story story =
        leftOnMay6().on("2026-05-12").receive(placed(second, 1, "2026-05-06", "2026-05-12"));

    assertThat(story.tasks()).contains("DECIDE_CHANGE 2026-06-05");
    assertThat(story.sent("InformationRequested")).hasSize(1);
  }

  @Test
  void aCorrectedPlacementCoversNoDayAfterADeath() {
    Story story = inCare().on("2026-04-10");
    story.post("closures", "{'reason': 'DEATH', 'people': ['child'], 'dateOfDeath': '2026-04-08'}");

    story.receive(placed(first, 2, "2026-02-27", null));

    assertThat(story.coverage("child")).containsExactly("MEDICAID 2026-02-01 2026-04-08");
  }

  private static void assertThatNothingIsLeft(Story story) {
    assertThat(story.tasks()).isEmpty();
    assertThat(story.dailyRun().tasks()).isEmpty();
    assertThat(story.last("InquiryEnded").getString("requestId"))
        .isEqualTo(story.last("InformationRequested").getString("inquiry.requestId"));
    assertThat(story.categories("child")).containsExactly(ALL_ALONG);
    assertThat(story.sent("CaseDecided")).hasSize(1);
  }

  private Story inCare() {
    SentEvents.keep();
    Story.existing("", "2026-03-02").receive(placed(first, 1, "2026-03-02", null));
    String person =
        ok(as("worker").body(Map.of("dcn", dcn)).post("/v1/people/searches"))
            .get("items[0].person.id");
    return Story.existing(as("worker").get("/v1/people/" + person).path("cases[0]"), "2026-03-02");
  }

  private Story leftOnMay6() {
    return inCare().on("2026-05-06").receive(ended(first, 2, "2026-05-06"));
  }

  private ChildPlaced placed(UUID id, int version, String start, @Nullable String end) {
    return new ChildPlaced(
        id,
        version,
        dcn,
        "MO",
        new Name("Mae", first.toString()),
        LocalDate.of(2017, 2, 10),
        "Cole",
        "FHO",
        LocalDate.parse(start),
        end == null ? null : LocalDate.parse(end),
        true);
  }

  private PlacementEnded ended(UUID id, int version, String day) {
    return new PlacementEnded(id, version, dcn, "MO", LocalDate.parse(day), true, false);
  }
}
