package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.Address;
import org.casewell.events.NoticeResent;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a token that is limited to states or counties sees. The system tests go through every
 * operation.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ScopeTest {
  private static final Map<String, Object> ERIE =
      Map.of("states", List.of("PA"), "counties", List.of("erie"));
  private static final Map<String, Object> YORK = Map.of("counties", List.of("York"));
  private static final Map<String, Object> OHIO = Map.of("states", List.of("OH"));

  private static Story inErie(String... people) {
    Story story = Story.applied("PA", "2026-03-10", "'county': 'Erie',", people);
    story.decide();
    return story;
  }

  @Test
  void aCaseAndItsPeopleAreSeenInTheirOwnCountyOnly() {
    Story story = inErie(Story.member(Story.ana(900)));
    String person = story.of("ana", "id");
    for (String path :
        List.of(
            "/v1/cases/" + story.id,
            "/v1/cases/" + story.id + "/notes",
            "/v1/people/" + person,
            "/v1/people/" + person + "/coverage")) {
      assertThat(
              Stream.of(ERIE, YORK, OHIO)
                  .map(claims -> Client.with("worker", claims).get(path).statusCode()))
          .as(path)
          .containsExactly(200, 404, 404);
    }
    assertThat(
            Stream.of(ERIE, YORK)
                .map(
                    claims ->
                        Client.with("worker", claims)
                            .get("/v1/cases?personId=" + person)
                            .<Integer>path("items.size()")))
        .containsExactly(1, 0);
    assertThat(
            Stream.of(ERIE, OHIO)
                .map(
                    claims ->
                        Client.with("integrator", claims)
                            .get("/fhir/Patient/" + person)
                            .statusCode()))
        .containsExactly(200, 404);
    String stateId = story.of("ana", "stateId");
    assertThat(
            Stream.of(ERIE, YORK)
                .map(
                    claims ->
                        Client.with("integrator", claims)
                            .accept("text/csv")
                            .get("/v1/coverage-feed/full?state=PA&from=2026-03-01")
                            .asString()
                            .contains(stateId)))
        .containsExactly(true, false);
  }

  @Test
  void aSearchTellsOnlyThatThereIsAMatchElsewhere() {
    Story story = inErie(Story.member(Story.ana(900)));
    Map<String, String> query =
        Map.of("given", "Pat", "family", story.of("ana", "name.family"), "birthDate", "1990-04-02");
    JsonPath own = Story.ok(Client.with("worker", ERIE).body(query).post("/v1/people/searches"));
    JsonPath foreign =
        Story.ok(Client.with("worker", YORK).body(query).post("/v1/people/searches"));
    assertThat(own.getString("items[0].person.id")).isEqualTo(story.of("ana", "id"));
    assertThat(foreign.prettify())
        .doesNotContain(story.of("ana", "id"), story.of("ana", "stateId"));
    assertThat(List.of(own.getBoolean("matchElsewhere"), foreign.getBoolean("matchElsewhere")))
        .containsExactly(false, true);
  }

  @Test
  void nobodyMakesACaseOutsideTheirScopeOrDrawsAPersonIntoIt() {
    String known = inErie(Story.member(Story.ana(900))).of("ana", "id");
    String body =
        "{'state': 'PA', 'county': '%s', 'appliedOn': '2026-03-10', 'address': "
            + Story.ADDRESS
            + ", 'people': [%s]}";
    assertThat(
            Story.refusal(
                Client.with("worker", YORK)
                    .body(Story.json(body.formatted("Erie", Story.member(Story.ana(900)))))
                    .post("/v1/cases")))
        .isEqualTo("403 FORBIDDEN");
    assertThat(
            Story.refusal(
                Client.with("worker", YORK)
                    .body(
                        Story.json(
                            body.formatted(
                                "York", Story.member(Story.ana(900, "'id': '" + known + "',")))))
                    .post("/v1/cases")))
        .isEqualTo("400 people[0].id");
  }

  @Test
  void aTransferTakesTheCaseAndItsLettersToTheNewCounty() {
    Story story = inErie(Story.member(Story.ana(900)));
    Story.ok(
        Client.with("worker", ERIE)
            .body(Map.of("county", "York"))
            .post("/v1/cases/" + story.id + "/transfers"));
    assertThat(
            Stream.of(ERIE, YORK)
                .map(
                    claims ->
                        Client.with("worker", claims)
                            .get("/v1/tasks?caseId=" + story.id)
                            .<Integer>path("items.size()")))
        .containsExactly(0, 1);
    assertThat(story.last("CaseTransferred").getString("household.county")).isEqualTo("York");
  }

  @Test
  void reviewersAndBillersReadWhatTheyWorkOn() {
    Story story = inErie(Story.member(Story.ana(900)));
    for (String role : List.of("supervisor", "auditor")) {
      Story.ok(story.by(role).get("/v1/cases/" + story.id));
      Story.ok(story.by(role).get("/v1/people/" + story.of("ana", "id") + "/coverage"));
    }
    Story.ok(story.by("integrator").get("/v1/cases/" + story.id + "/premiums"));
    Story.ok(story.by("admin").get("/v1/tasks?kind=DECIDE_APPLICATION"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"DIED", "MOVED_OUT_OF_STATE", "SSN_CORRECTED"})
  void anSsiRecordAboutSomeoneWhoNeverHadSsiGoesToAWorker(String event) {
    Story story = inErie(Story.member(Story.ana(900))).on("2026-05-04");
    JsonPath result =
        Story.ok(
            story
                .by("integrator")
                .body(
                    Map.of(
                        "stateId",
                        story.of("ana", "stateId"),
                        "ssn",
                        "870001234",
                        "event",
                        event,
                        "effectiveOn",
                        "2026-05-01",
                        "sves",
                        "AGREES"))
                .post("/v1/ssi-changes"));
    assertThat(result.getString("action")).isEqualTo("LEFT_TO_WORKER");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-03-01 null");
    assertThat(story.of("ana", "hasSsn")).isEqualTo("false");
    assertThat(story.tasks()).containsExactly("SSI_QUESTION 2026-05-04");
  }

  @Test
  void aCaseHearsOfALetterThatIsSentToAnotherAddress() {
    Story story = inErie(Story.member(Story.ana(900))).on("2026-04-01");
    story.receive(
        new NoticeResent(
            UUID.randomUUID(),
            UUID.randomUUID(),
            "APPROVAL",
            UUID.fromString(story.id),
            false,
            new Address("9 Oak Road", null, "York", "PA", "17401")));
    assertThat(story.get("notes").getString("items[-1].text")).contains("9 Oak Road");
    assertThat(story.tasks()).containsExactly("RETURNED_MAIL 2026-04-01");
  }
}
