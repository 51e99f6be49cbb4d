package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ADDRESS;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vermont's limit in 2026 is $1,375 a month outside Chittenden County, over six months. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class SpendDownTest {
  @Test
  void mrsQHasTwoSpansEachMetByItsOwnBills() {
    Story story =
        applied(
                "MO",
                "1985-10-10",
                "",
                member("{'ref': 'ana', 'birthDate': '1915-01-01', 'citizenship': 'CITIZEN'}"))
            .on("1985-11-20");
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '1985-07-01', 'end': '1985-09-30', 'amount': 300}");
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '1985-10-01', 'end': '1985-12-31', 'amount': 300}");

    bill(story, "ana", "Clinic", "1985-11-16", 400);
    bill(story, "ana", "Clinic", "1985-09-22", 900);

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 1985-09-22 1985-09-30", "MEDICAID 1985-11-16 1985-12-31");
    assertThat(story.last("CaseDecided").getString("results.people[0].reasons[0].text"))
        .contains("September 30, 1985");
    assertThat(story.on("1986-01-01").dailyRun().sent("ClosureProposed")).isEmpty();
  }

  @Test
  void eachProviderOfTheFirstDayIsToldEachMembersShareAndALateBillCorrectsThem() {
    Story story =
        applied("VT", "2026-04-06", "", member(ana(0)), member(cleo(""))).on("2026-05-20");
    story.post(
        "spend-downs",
        "{'people': ['ana', 'cleo'], 'start': '2026-04-01', 'end': '2026-09-30', 'amount': 500}");
    bill(story, "ana", "Pharmacy", "2026-04-10", 200);
    bill(story, "ana", "Clinic", "2026-05-04", 250);
    bill(story, "cleo", "Hospital", "2026-05-04", 900);
    bill(story, "cleo", "Lab", "2026-05-04", 80);
    assertThat(notices(story))
        .containsExactly(
            "Clinic 2026-05-04 [250.0]", "Hospital 2026-05-04 [50.0]", "Lab 2026-05-04 [0.0]");

    bill(story, "ana", "Dentist", "2026-04-20", 100);
    assertThat(story.get("spend-downs").getList("items[0].firstDayShares.owes", Double.class))
        .containsExactly(200.0, 0.0, 0.0);
    assertThat(notices(story))
        .hasSize(5)
        .endsWith("Clinic 2026-05-04 [200.0]", "Hospital 2026-05-04 [0.0]");

    bill(story, "ana", "Surgeon", "2026-04-25", 700);
    assertThat(notices(story))
        .hasSize(7)
        .endsWith("Surgeon 2026-04-25 [200.0]", "Clinic 2026-05-04 [0.0]");
    assertThat(story.coverage("cleo")).containsExactly("MEDICAID 2026-04-25 2026-09-30");
  }

  @Test
  void aDecisionComputesThePeriodAndThePriorQuarterApartAndEnclosesARecordOfEach() {
    Story story = applied("VT", "2026-04-06", "'retroactive': true,", member(aged(1495, "")));

    story.decide();

    assertThat(
            story
                .get("spend-downs")
                .getList("items.collect { it.start + ' ' + it.end + ' ' + it.amount }"))
        .containsExactly("2026-01-01 2026-03-31 300.0", "2026-04-01 2026-09-30 600.0");
    assertThat(
            story
                .last("CaseDecided")
                .getList("results.enclosures.collect { it.kind + ' ' + it.end }"))
        .containsExactly(
            "SPEND_DOWN_RECORD 2026-03-31",
            "SPEND_DOWN_RECORD 2026-09-30",
            "COVERED_SERVICES null",
            "MEDICALLY_NEEDY null");
    story.decide();
    assertThat(story.sent("CaseDecided")).hasSize(1);
  }

  @Test
  void lowerIncomeGivesCoverageWithoutASpendDownOrANewApplication() {
    Story story = approved("VT", "2026-04-06", member(aged(1495, "")));
    bill(story.on("2026-05-04"), "ana", "Clinic", "2026-05-04", 600);

    story.on("2026-07-06").change(aged(1200, ""));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-05-04 2026-09-30", "MEDICAID 2026-10-01 null");
  }

  @Test
  void aDeathShortensThePeriodAndItsAmount() {
    Story story = approved("VT", "2026-04-06", member(aged(1495, ""))).on("2026-05-20");
    bill(story, "ana", "Hospital", "2026-05-04", 250);

    story.post("closures", "{'reason': 'DEATH', 'dateOfDeath': '2026-05-12'}");

    assertThat(story.get("spend-downs").getDouble("items[0].amount")).isEqualTo(200);
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-05-04 2026-05-12");
  }

  @Test
  void aWithdrawnBillTakesNoPastDayAndTheRestEndsThroughTheGate() {
    Story story = approved("VT", "2026-04-06", member(aged(1495, ""))).on("2026-05-04");
    String bill = bill(story, "ana", "Clinic", "2026-05-04", 600);

    ok(
        story
            .on("2026-06-03")
            .by("worker")
            .delete("/v1/cases/" + story.id + "/medical-bills/" + bill));

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-05-04 2026-09-30");
    assertThat(story.mail(story.lastClosure("id")).coverage("ana"))
        .containsExactly("MEDICAID 2026-05-04 2026-06-13");
  }

  /** $1,370 less $20 is $1,000 over Maryland's $350, for July to September. */
  @Test
  void afterAClosureForIncomeMarylandKeepsThePeriodOpenAndQmbStandsBesideAndThenAlone() {
    Story story = approved("MD", "2026-04-06", member(aged(900, "'medicare': true,")));
    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-04-01 null", "QMB 2026-05-01 null");

    story.on("2026-06-10").change(aged(1370, "'medicare': true,"));
    story.mail(story.lastClosure("id"));

    assertThat(story.coverage("ana"))
        .containsExactly(
            "MEDICAID 2026-04-01 2026-06-30", "QMB 2026-05-01 2026-06-30", "SLMB 2026-07-01 null");
    assertThat(
            story
                .get("spend-downs")
                .getList("items.collect { it.start + ' ' + it.end + ' ' + it.amount }"))
        .containsExactly("2026-07-01 2026-09-30 3000.0");
    assertThat(story.last("ClosureProposed").getString("results.people[0].reasons.text"))
        .contains("$3,000.00, for July 1, 2026 through September 30, 2026");
  }

  @Test
  void aNotDisabledDenialCarriesItsBasis() {
    Story story = approved("VT", "2026-04-06", member(ana(2500, "'disabled': true,")));

    story.post("denials", "{'reason': 'NOT_DISABLED', 'basis': 'Can do light work.'}");

    assertThat(story.last("CaseDecided").getString("results.people[0].reasons[0].text"))
        .endsWith("Can do light work.");
  }

  @ParameterizedTest
  @CsvSource({"2026-04-01, 2026-10-01, 400 end", "2026-09-30, 2026-10-31, 409 PERIODS_OVERLAP"})
  void aPeriodIsAtMostSixMonthsAndOverlapsNone(String start, String end, String expected) {
    Story story = applied("VT", "2026-04-06", "", member(ana(0)));
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '2026-04-01', 'end': '2026-09-30', 'amount': 500}");

    assertThat(
            refusal(
                story.attempt(
                    "spend-downs",
                    "{'people': ['ana'], 'start': '%s', 'end': '%s', 'amount': 5}"
                        .formatted(start, end))))
        .isEqualTo(expected);
  }

  @Test
  void billsDoNotHelpSomeoneWhoHasSinceFailedAnotherTest() {
    Story story = approved("MD", "2026-01-10", member(aged(1500, "")));
    story.on("2026-02-02").change(aged(1500, "'livesInState': false,"));

    bill(story.on("2026-03-06"), "ana", "Clinic", "2026-03-05", 9000);

    assertThat(story.coverage("ana")).isEmpty();
  }

  @Test
  void anUnpaidBillThatComesLateServesItsOwnQuarterFirst() {
    Story story =
        applied("MO", "1985-10-10", "", member(ana(0).replace("1990", "1910"))).on("1985-12-01");
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '1985-07-01', 'end': '1985-09-30', 'amount': 300}");
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '1985-10-01', 'end': '1985-12-31', 'amount': 300}");
    bill(story, "ana", "Clinic", "1985-11-16", 400);

    story.post(
        "medical-bills",
        "{'person': 'ana', 'provider': {'name': 'Clinic', 'address': %s}, 'serviceDate': '1985-09-22', 'amount': 400, 'unpaid': true}"
            .formatted(ADDRESS));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 1985-09-22 1985-09-30", "MEDICAID 1985-11-16 1985-12-31");
  }

  @Test
  void aPeriodThatIsMetAgainAfterItsClosureLeavesTheGap() {
    Story story = applied("VT", "2026-06-01", "", member(aged(3000, ""))).on("2026-06-12");
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '2026-06-01', 'end': '2026-11-30', 'amount': 500}");
    story
        .by("worker")
        .delete(
            "/v1/cases/"
                + story.id
                + "/medical-bills/"
                + bill(story, "ana", "Clinic", "2026-06-05", 500));

    bill(story.mailClosure().on("2026-09-12"), "ana", "Clinic", "2026-09-12", 600);

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-06-05 2026-06-22", "MEDICAID 2026-09-12 2026-11-30");
  }

  @Test
  void aNotBlindDenialLeavesTheOtherApplicantsWaiting() {
    Story story =
        approved(
            "VT",
            "2026-04-06",
            member(ana(2500, "'blind': true,")),
            member("{'ref': 'bo', 'birthDate': '1980-01-01', 'citizenship': 'NONCITIZEN'}"));
    String denial = "{'reason': 'NOT_DISABLED', 'basis': 'Sees well with glasses.'}";

    assertThat(story.post("denials", denial).getList("people")).containsExactly("ana");
    assertThat(story.attempt("denials", denial).<String>path("detail"))
        .contains("blind or disabled");
  }

  /** Six weeks before September 30 is August 19. */
  @ParameterizedTest
  @CsvSource({"VT, 1", "MO, 0"})
  void vermontSendsAReviewNoticeSixWeeksBeforeASpendDownEnds(String state, int notices) {
    Story story = applied(state, "2026-04-06", "", member(aged(1495, ""))).on("2026-05-04");
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '2026-04-01', 'end': '2026-09-30', 'amount': 600}");
    bill(story, "ana", "Clinic", "2026-05-04", 600);

    assertThat(story.dailyRun().on("2026-08-18").dailyRun().sent("RenewalDue")).isEmpty();
    assertThat(story.on("2026-08-19").dailyRun().dailyRun().sent("RenewalDue"))
        .hasSize(notices)
        .allSatisfy(notice -> assertThat(notice.getString("periodEnd")).isEqualTo("2026-09-30"));
  }

  @Test
  void aWorkersPacketReplacesAnUnmailedReviewNoticeAndItsFormOpensTheNextPeriod() {
    Story story = approved("VT", "2026-04-06", member(aged(1495, ""))).on("2026-05-04");
    bill(story, "ana", "Clinic", "2026-05-04", 600);
    String first =
        story.on("2026-08-19").dailyRun().last("RenewalDue").getString("inquiry.requestId");

    story.post("renewal-packets", "{}");
    story.mailPacket().on("2026-09-01").post("renewal-forms", "{}");

    assertThat(story.sent("InquiryEnded"))
        .extracting(ended -> ended.getString("requestId"))
        .containsExactly(first);
    assertThat(story.get("spend-downs").getList("items.start"))
        .containsExactly("2026-04-01", "2026-10-01");
  }

  @Test
  void theGrantForAMetSpendDownHasVermontsPsychiatricPage() {
    Story story = approved("VT", "2026-04-06", member(aged(1495, ""))).on("2026-05-04");

    bill(story, "ana", "Clinic", "2026-05-04", 600);

    assertThat(story.last("CaseDecided").getList("results.enclosures.kind"))
        .contains("PSYCHIATRIC_SERVICES");
  }

  /** After June 30, the 64th day without coverage is September 2. */
  @ParameterizedTest
  @CsvSource({", 1", "2026-08-15, 0"})
  void marylandSendsACertificateAfterASpendDownRunsOut(String nextMetOn, int certificates) {
    Story story = approved("MD", "2026-01-05", member(aged(1500, ""))).on("2026-02-01");
    bill(story, "ana", "Clinic", "2026-02-01", 9000);
    if (nextMetOn != null) {
      story
          .on(nextMetOn)
          .post(
              "spend-downs",
              "{'people': ['ana'], 'start': '2026-07-01', 'end': '2026-12-31', 'amount': 500}");
      bill(story, "ana", "Clinic", nextMetOn, 500);
    }

    assertThat(story.on("2026-09-02").dailyRun().sent("CertificateIssued")).isEmpty();
    assertThat(story.on("2026-09-03").dailyRun().sent("CertificateIssued"))
        .hasSize(certificates)
        .allSatisfy(
            issued ->
                assertThat(issued.<String, Object>getMap(""))
                    .extracting("start", "end")
                    .containsExactly("2026-02-01", "2026-06-30"));
  }

  static String aged(int pension, String more) {
    return "{'ref': 'ana', %s 'birthDate': '1950-04-02', 'citizenship': 'CITIZEN', 'area': 'ADDISON', 'resources': [], 'incomes': [{'type': 'PENSION', 'amount': %d, 'frequency': 'MONTHLY'}]}"
        .formatted(more, pension);
  }

  static String bill(Story story, String person, String provider, String day, int amount) {
    return story
        .post(
            "medical-bills",
            "{'person': '%s', 'provider': {'name': '%s', 'address': %s}, 'serviceDate': '%s', 'amount': %d}"
                .formatted(person, provider, ADDRESS, day, amount))
        .get("id");
  }

  private static List<String> notices(Story story) {
    return story.sent("ProviderNotified").stream()
        .map(
            notice ->
                notice.getString("provider.name")
                    + " "
                    + notice.getString("serviceDate")
                    + " "
                    + notice.getList("shares.owes", Double.class))
        .toList();
  }
}
