package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.eligibility.Story.ADDRESS;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.Map;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class OfficeWorkTest {
  /** Five working days from Friday, May 22 skip Memorial Day. */
  @Test
  void aTransferTakesTheTasksToTheDesignatedOffice() {
    Story story = approved("IA", "2026-04-06", member(ana(900))).on("2026-05-22");
    story.post("alerts", "{'dueOn': '2026-09-01', 'text': 'Has the summer job ended?'}");
    ok(as("admin").body(Map.of("servedBy", "Polk")).put("/v1/offices/IA/Adair"));

    JsonPath file = story.post("transfers", "{'county': 'adair', 'worker': 'receiver'}");

    assertThat(file.getString("county")).isEqualTo("Polk");
    JsonPath queue = ok(as("worker").get("/v1/tasks?worker=receiver"));
    assertThat(queue.getList("items.collect { it.kind + ' ' + it.dueOn }"))
        .containsExactly("CASE_TRANSFERRED 2026-06-01", "ALERT 2026-09-01");
    ok(as("worker").body("{}").post("/v1/tasks/" + queue.get("items[0].id") + "/completion"));
    as("worker").get("/v1/tasks?worker=receiver&dueBy=2026-08-31").then().body("items", hasSize(0));
  }

  @Test
  void actionsLeaveNotesAndAWorkersNoteLosesItsSsn() {
    Story story = approved("PA", "2026-04-06", member(ana(900)));

    story.post("notes", "{'text': 'She gave 987-65-4320 by phone.'}");

    assertThat(story.get("notes").getList("items.bySystem")).containsExactly(true, true, false);
    assertThat(story.get("notes").getString("items[2].text"))
        .isEqualTo("She gave ***-**-**** by phone.");
  }

  @Test
  void laterLettersGoToTheNewAddressAndTheRepresentative() {
    Story story = approved("PA", "2026-04-06", member(ana(900)), member(cleo("")));
    String contact =
        "{'address': %s, 'language': 'es', 'representative': {'name': {'given': 'Ira', 'family': 'Voss'}, 'address': %s}, 'caseName': '%s'}";
    assertThat(
            refusal(
                story
                    .by("worker")
                    .body(json(contact.formatted(ADDRESS, ADDRESS, "cleo")))
                    .put("/v1/cases/" + story.id + "/contact")))
        .isEqualTo("400 caseName");
    ok(
        story
            .by("worker")
            .body(json(contact.formatted(ADDRESS.replace("12", "99"), ADDRESS, "ana")))
            .put("/v1/cases/" + story.id + "/contact"));

    story.post("cards", "{'person': 'cleo', 'reason': 'LOST'}");

    assertThat(story.last("CardReplaced").getString("household.reportWorkingDays")).isNull();

    assertThat(story.last("CardReplaced").getString("household"))
        .contains("99 Elm Street", "Ira Voss", "language:es");
    assertThat(story.get("cards").getList("items.reason"))
        .containsExactly("FIRST", "FIRST", "LOST");
  }

  @Test
  void aCardIsReplacedOnlyForSomeoneWhoIsCovered() {
    assertThat(
            refusal(
                approved("PA", "2026-04-06", member(ana(9000)))
                    .attempt("cards", "{'person': 'ana', 'reason': 'LOST'}")))
        .isEqualTo("409 NOT_COVERED");
  }

  @Test
  void anAccidentWithoutDetailsBringsTheQuestionnaire() {
    Story story = approved("MD", "2026-04-06", member(ana(900))).on("2026-04-28");

    JsonPath report =
        story.post(
            "third-party-reports",
            "{'person': 'ana', 'occurredOn': '2026-04-13', 'description': 'Hit by a van.'}");

    assertThat(report.getString("reportDueOn")).isEqualTo("2026-04-27");
    assertThat(report.getBoolean("reportedLate")).isTrue();
    assertThat(story.last("InformationRequested").getList("enclosures.kind"))
        .containsExactly("ACCIDENT_QUESTIONNAIRE");
  }

  /** After June 30, the 64th day without coverage is September 2. */
  @ParameterizedTest
  @CsvSource({"MD, , 1", "MD, 2026-09-01, 0", "PA, , 0"})
  void marylandSendsACertificateOnceAGapPasses63Days(
      String state, String backOn, int certificates) {
    Story story = approved(state, "2026-04-06", member(ana(900))).on("2026-06-10");
    story.mail(story.close("MOVED_OUT_OF_STATE"));
    if (backOn != null) {
      story.on(backOn).post("reopenings", "{'appliedOn': '%s'}".formatted(backOn));
      story.decide();
    }
    assertThat(story.on("2026-09-02").dailyRun().sent("CertificateIssued")).isEmpty();

    story.on("2026-09-03").dailyRun().dailyRun();

    assertThat(story.sent("CertificateIssued"))
        .hasSize(certificates)
        .allSatisfy(
            event ->
                assertThat(event.<String, Object>getMap(""))
                    .extracting("programName", "start", "end")
                    .containsExactly("Maryland Medical Assistance", "2026-04-01", "2026-06-30"));
  }

  @Test
  void aRunForAllCasesFinishesByItself() {
    Story story = approved("MD", "2019-04-08", member(ana(900))).on("2019-06-10");
    story.mail(story.close("MOVED_OUT_OF_STATE"));

    String run =
        story.on("2019-12-02").by("admin").body("{}").post("/v1/daily-runs").header("Location");

    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> as("admin").get(run).path("status"), equalTo("FINISHED"));
    assertThat(story.sent("CertificateIssued")).hasSize(1);
  }

  @Test
  void aCertificateIsGivenOnRequestInAnyStateAndReachesBack18Months() {
    Story story = approved("PA", "2023-04-06", member(ana(900))).on("2026-06-10");

    JsonPath certificate = story.post("certificates", "{'person': 'ana'}");

    assertThat(certificate.getString("start")).isEqualTo("2024-12-10");
    assertThat(certificate.getString("end")).isNull();
  }

  @Test
  void marylandsCertificateReachesBack180MonthsAndItsLettersGiveTenWorkingDays() {
    Story story = applied("MD", "2005-04-06", "", member(ana(900).replace("1990", "1970")));
    String decision =
        story
            .post(
                "manual-decisions",
                "{'reason': 'No tables', 'people': [{'ref': 'ana', 'program': 'MEDICAID', 'category': 'ADULT', 'start': '2005-04-01', 'explanation': 'Within the limit.', 'citation': 'Rule 7'}]}")
            .get("id");
    ok(
        story
            .by("supervisor")
            .body("{}")
            .post("/v1/cases/" + story.id + "/manual-decisions/" + decision + "/approval"));

    assertThat(story.on("2026-06-10").post("certificates", "{'person': 'ana'}").getString("start"))
        .isEqualTo("2011-06-10");
    assertThat(story.last("CaseDecided").getInt("household.reportWorkingDays")).isEqualTo(10);
  }
}
