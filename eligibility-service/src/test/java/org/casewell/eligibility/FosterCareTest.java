package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.casewell.events.ChildPlaced;
import org.casewell.events.Name;
import org.casewell.events.PlacementEnded;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class FosterCareTest {
  private static final AtomicInteger DCNS = new AtomicInteger(40_000_000);

  private final String dcn = String.valueOf(DCNS.incrementAndGet());
  private final Story office = Story.existing("", "2026-04-20");
  private final UUID placement = UUID.randomUUID();

  @BeforeEach
  void keepEvents() {
    SentEvents.keep();
  }

  @Test
  void aTitleIvEChildIsEnrolledOnceWithNoApplication() {
    office
        .receive(placed(placement, 1, "2026-04-17", true))
        .receive(placed(placement, 1, "2026-04-17", true));

    assertThat(ownCase().coverage("child")).containsExactly("MEDICAID 2026-04-01 null");
    assertThat(ownCase().sent("CaseDecided")).hasSize(1);
  }

  @Test
  void anyOtherPlacementEnrolsNobody() {
    office.receive(placed(placement, 1, "2026-04-17", false));

    assertThat(person().getList("items")).isEmpty();
  }

  @Test
  void closingTheFamilysCaseLeavesAPlacedChildCovered() {
    Story family =
        approved("MO", "2026-01-05", member(ana(900)), member(cleo("'dcn': '%s',".formatted(dcn))));
    office.receive(placed(placement, 1, "2026-04-17", true));

    family.mail(family.on("2026-05-04").close("MOVED_OUT_OF_STATE"));

    assertThat(family.categories("cleo"))
        .containsExactly("CHILD 2026-01-01", "FOSTER_CARE 2026-04-01");
    assertThat(family.coverage("cleo")).last().asString().endsWith("null");
  }

  @Test
  void theEndOfCareStartsARedeterminationOnItsDayAndCoverageGoesOn() {
    office
        .receive(placed(placement, 1, "2026-04-17", true))
        .receive(ended(placement, "2026-06-15"));
    Story story = ownCase();
    assertThat(story.on("2026-06-14").dailyRun().tasks()).isEmpty();

    story.on("2026-06-15").dailyRun();

    assertThat(story.tasks()).contains("DECIDE_CHANGE 2026-07-15");
    assertThat(story.decide().getString("people[0].category")).isEqualTo("CHILD");
    assertThat(story.coverage("child"))
        .containsExactly("MEDICAID 2026-04-01 2026-06-30", "MEDICAID 2026-07-01 null");
  }

  @Test
  void aMoveToAnotherHomeIsNoEndOfCare() {
    office
        .receive(placed(placement, 1, "2026-04-01", true))
        .receive(ended(placement, "2026-04-25"))
        .receive(placed(UUID.randomUUID(), 1, "2026-04-25", true));

    assertThat(ownCase().on("2026-05-01").dailyRun().tasks()).isEmpty();
  }

  @Test
  void eventsInTheWrongOrderComeToTheSame() {
    office
        .receive(ended(placement, "2026-04-19"))
        .receive(placed(placement, 1, "2026-04-17", true));

    assertThat(ownCase().coverage("child")).containsExactly("MEDICAID 2026-04-01 null");
    assertThat(ownCase().tasks()).contains("DECIDE_CHANGE 2026-05-19");
  }

  private ChildPlaced placed(UUID id, int version, String start, boolean titleIvE) {
    return new ChildPlaced(
        id,
        version,
        dcn,
        "MO",
        new Name("Mae", placement.toString()),
        LocalDate.of(2017, 2, 10),
        "Cole",
        "RFA",
        LocalDate.parse(start),
        null,
        titleIvE);
  }

  private PlacementEnded ended(UUID id, String day) {
    return new PlacementEnded(id, 2, dcn, "MO", LocalDate.parse(day), true, false);
  }

  private JsonPath person() {
    return ok(as("worker").body(Map.of("dcn", dcn)).post("/v1/people/searches"));
  }

  private Story ownCase() {
    return Story.existing(
        as("worker").get("/v1/people/" + person().get("items[0].person.id")).path("cases[-1]"),
        "2026-04-20");
  }
}
