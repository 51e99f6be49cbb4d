package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ManualDecisionTest {
  private static final String WHY =
      "'explanation': 'Prorated income is $700.', 'citation': 'Rule 7'";

  @Test
  void itCountsOnlyOnceAnotherPersonApprovesAndTheEngineDoesNotEndIt() {
    Story story = applied("VT", "2026-04-06", "", member(ana(9000)));
    String path = make(story, "'program': 'MEDICAID', 'category': 'ADULT', 'start': '2026-04-01',");
    assertThat(story.coverage("ana")).isEmpty();
    assertThat(
            as("supervisor")
                .get("/v1/manual-decisions?limit=1000")
                .<List<String>>path("items.caseId"))
        .contains(story.id);
    story.by("worker").body("{}").post(path + "/approval").then().statusCode(403);
    assertThat(refusal(as("worker", "supervisor").body("{}").post(path + "/approval")))
        .isEqualTo("422 SAME_PERSON");

    ok(story.by("supervisor").body("{}").post(path + "/approval"));
    assertThat(story.last("CaseDecided").getString("results.people[0].reasons[0]"))
        .contains("Prorated income is $700.", "Rule 7");
    story.on("2026-06-01").change(ana(9100));

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 null");
    assertThat(story.tasks()).containsExactly("REVIEW_BY_HAND 2026-06-01");
  }

  @Test
  void whatItTakesAwayWaitsForTheNotice() {
    Story story = approved("VT", "2026-01-05", member(ana(900))).on("2026-03-03");

    ok(story.by("supervisor").body("{}").post(make(story, "") + "/approval"));

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 null");
    assertThat(story.mail(story.lastClosure("id")).coverage("ana"))
        .containsExactly("MEDICAID 2026-01-01 2026-03-13");
  }

  @Test
  void aDeclinedOneChangesNothing() {
    Story story = approved("VT", "2026-01-05", member(ana(900)));
    String path = make(story, "");

    ok(story.by("supervisor").body("{}").post(path + "/decline"));

    assertThat(refusal(story.by("supervisor").body("{}").post(path + "/approval")))
        .isEqualTo("409 ALREADY_REVIEWED");
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  /** Sixty days after March 10 is May 9. */
  @Test
  void anIowaCareMothersBabyIsCoveredForSixtyDays() {
    Story story = applied("IA", "2010-01-04", "", member(ana(900, "'pregnancy': {'babies': 1},")));
    ok(
        story
            .by("supervisor")
            .body("{}")
            .post(
                make(
                        story,
                        "'program': 'STATE_PROGRAM', 'category': 'PREGNANT', 'start': '2010-01-01',")
                    + "/approval"));

    story
        .on("2010-03-15")
        .post(
            "newborns",
            "{'ref': 'baby', 'name': {'given': 'Ty', 'family': 'Orr'}, 'birthDate': '2010-03-10', 'mother': 'ana'}");

    assertThat(story.mail(story.lastClosure("id")).coverage("baby"))
        .containsExactly("STATE_PROGRAM 2010-03-10 2010-05-09");
    assertThat(story.last("ClosureProposed").getString("household.stateProgram"))
        .isEqualTo("IowaCare");
    assertThat(story.last("ClosureProposed").getList("results.people.noticeCode"))
        .containsExactly(null, "933");
  }

  private static String make(Story story, String result) {
    return "/v1/cases/"
        + story.id
        + "/manual-decisions/"
        + story
            .post(
                "manual-decisions",
                "{'reason': 'Prorated income', 'worksheet': 'DSW 203B2', 'people': [{'ref': 'ana', %s %s}]}"
                    .formatted(result, WHY))
            .get("id");
  }
}
