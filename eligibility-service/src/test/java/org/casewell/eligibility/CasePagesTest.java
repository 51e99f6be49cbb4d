package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.member;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class CasePagesTest {
  @Test
  void aSearchListsEachPersonsCasesWithTheirStatus() {
    Story story = applied("PA", "2026-04-06", "", member(ana(900)));

    assertThat(post(story, "/pages/cases", "stateId", story.of("ana", "stateId")))
        .contains("id=\"case-0-0\" href=\"/pages/cases/" + story.id, "PA, Pending");
  }

  @Test
  void aCaseShowsItsStatusTasksDecisionsAndCoverageAsKnownOnADay() {
    Story story = applied("PA", "2026-04-06", "", member(ana(900))).on("2026-04-20");
    story.decide();
    story.post("alerts", "{'dueOn': '2026-09-01', 'text': 'Ask about the summer job'}");
    String page = "/pages/cases/" + story.id;

    assertThat(story.by("worker").get(page).asString())
        .contains("Active in PA", "(Adult): from Apr 1, 2026", "summer job", "id=\"steps-0-0\"");
    assertThat(post(story, page, "knownOn", "2026-04-19")).contains("No coverage");
  }

  private static String post(Story story, String page, String field, String value) {
    return story
        .by("worker")
        .contentType(ContentType.URLENC)
        .formParam(field, value)
        .post(page)
        .asString();
  }
}
