package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.coverageOf;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class IdentityTest {
  private static String sought;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'given': 'Thi Duc', 'family': 'NGUYEN-PENA'}",
        "{'given': 'Nguyễn-Peña', 'family': 'Thị Đức'}",
        "{'given': 'Thi Duk', 'family': 'Nguyen Pina', 'birthDate': '1971-03-04'}",
        "{'given': 'Thi Duc', 'family': 'Ngyuen-Pena'}",
        "{'given': 'T', 'family': 'Nguyen-Pena'}",
        "{'family': 'Pena'}",
        "{'given': 'Thi Duc', 'family': 'Married', 'birthDate': '1971-03-04'}",
        "{'ssn': '987 65 4329'}"
      })
  void aSearchSurvivesTyposAccentsSwappedNamesAndNoSsn(String query) {
    if (sought == null) {
      sought =
          applied(
                  "PA",
                  "2026-04-06",
                  "",
                  named("Thị Đức", "Nguyễn-Peña", "1971-03-04", "'ssn': '987654329',"))
              .of("ana", "id");
    }

    assertThat(search(query).getString("items[0].person.id")).isEqualTo(sought);
  }

  @Test
  void aLikelyDuplicateIsPutToTheWorkerAndNeverMerged() {
    Story first = applied("PA", "2026-04-06", "", named("Odile", "Brannigan", "1972-05-06", ""));
    Story second = approved("PA", "2026-04-07", named("Odille", "Branigan", "1972-05-06", ""));
    assertThat(second.get("").getList("people[0].possibleDuplicates"))
        .containsExactly(first.of("ana", "id"));
    assertThat(second.tasks()).containsExactly("LIKELY_DUPLICATE 2026-04-07");
    assertThat(first.coverage("ana")).isEmpty();

    ok(
        as("worker")
            .body(Map.of("otherId", first.of("ana", "id"), "finding", "DIFFERENT_PEOPLE"))
            .post(path(second) + "/cross-references"));

    assertThat(second.tasks()).isEmpty();
  }

  @Test
  void aMergeJoinsCoverageAndUndoingItKeepsWhatHappenedSince() {
    Story old =
        approved(
            "PA", "2026-02-02", named("Wilhelmina", "Oakes", "1973-07-08", "'ssn': '987654328',"));
    Story recent = approved("PA", "2026-06-01", named("Mina", "Oakes", "1973-07-08", ""));
    String duplicate = old.of("ana", "id");
    String stateId = old.of("ana", "stateId");
    String merge =
        ok(as("worker").body(Map.of("duplicateId", duplicate)).post(path(recent) + "/merges"))
            .get("id");

    assertThat(old.of("ana", "id")).isEqualTo(recent.of("ana", "id"));
    assertThat(coverageOf(duplicate, ""))
        .containsExactly("MEDICAID 2026-02-01 2026-05-31", "MEDICAID 2026-06-01 null");
    assertThat(recent.of("ana", "hasSsn")).isEqualTo("true");
    assertThat(
            search("{'stateId': '%s'}".formatted(stateId)).getString("items[0].person.mergedInto"))
        .isEqualTo(recent.of("ana", "id"));

    recent.on("2026-08-03").close("OWN_REQUEST");
    ok(as("worker").body("{}").post(path(recent) + "/merges/" + merge + "/undoing"));

    assertThat(old.coverage("ana")).containsExactly("MEDICAID 2026-02-01 null");
    assertThat(recent.coverage("ana")).containsExactly("MEDICAID 2026-06-01 2026-08-03");
    assertThat(recent.of("ana", "hasSsn")).isEqualTo("false");
  }

  @Test
  void aCorrectionReachesTheCaseAndRefusesAnotherPersonsSsn() {
    applied("PA", "2026-04-06", "", named("Ives", "Holt", "1974-01-01", "'ssn': '987654327',"));
    Story story =
        approved("PA", "2026-04-06", named("Jon", "Tarr", "1975-01-01", "'ssn': '999999999',"));
    String correction =
        "{'name': {'given': 'John', 'family': 'Tarr'}, 'birthDate': '1957-01-01', 'ssn': '%s'}";
    assertThat(story.of("ana", "hasSsn")).isEqualTo("false");
    assertThat(
            refusal(
                story.by("worker").body(json(correction.formatted("987654327"))).put(path(story))))
        .isEqualTo("409 SSN_IN_USE");

    ok(story.by("worker").body(json(correction.formatted("987654326"))).put(path(story)));

    assertThat(story.of("ana", "name.given")).isEqualTo("John");
    assertThat(story.of("ana", "facts.birthDate")).isEqualTo("1957-01-01");
    assertThat(story.tasks()).containsExactly("DECIDE_CHANGE 2026-05-06");
  }

  @ParameterizedTest
  @CsvSource({
    "999-99-9999, , APPLIED_FOR",
    "000000000, , NOT_APPLIED_FOR",
    "000000000, RELIGIOUS_OBJECTION, RELIGIOUS_OBJECTION"
  })
  void ninesMeanAppliedForAndZerosNotAppliedFor(String ssn, String given, String expected) {
    String why = given == null ? "" : "'withoutSsn': '%s',".formatted(given);

    Story story =
        applied("IA", "2026-04-06", "", member(ana(900, "'ssn': '%s', %s".formatted(ssn, why))));

    assertThat(ok(as("worker").get(path(story))).getString("withoutSsn")).isEqualTo(expected);
  }

  private static String named(String given, String family, String born, String more) {
    return "{'ref': 'ana', 'name': {'given': '%s', 'family': '%s'}, %s 'birthDate': '%s', 'citizenship': 'CITIZEN'}"
        .formatted(given, family, more, born);
  }

  private static String path(Story story) {
    return "/v1/people/" + story.of("ana", "id");
  }

  private static JsonPath search(String query) {
    return ok(as("worker").body(json(query)).post("/v1/people/searches"));
  }
}
