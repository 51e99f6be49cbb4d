package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Public Law 119-21 on cases. The periods are the examples of CMS letter SMD 26-001; the tests'
 * North Dakota has option 1.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class From2027Test {
  @Test
  void aNewAdultHasSixMonthPeriodsAndAnAmericanIndianTwelve() {
    Story story = applied("OH", "2027-06-05", "'retroactive': true,", member(ana(900)));
    story.decide();
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2027-05-01 null");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2027-11-30");

    assertThat(story.on("2027-09-01").income("ana", 900).dailyRun().of("ana", "renewalDue"))
        .isEqualTo("2028-05-31");
    assertThat(
            approved("OH", "2027-06-05", member(ana(0, "'americanIndian': true,")))
                .of("ana", "renewalDue"))
        .isEqualTo("2028-05-31");
  }

  @ParameterizedTest
  @CsvSource({
    "ND, 2026-11-05, 2027-04-30, 2027-01-30, 2027-10-31",
    "ND, 2026-09-05, 2027-02-28, 2027-01-05, 2027-08-31",
    "OH, 2026-08-05, 2027-07-31, 2027-05-02, 2028-01-31"
  })
  void runningPeriodsAreCutOrKept(
      String state, String applied, String due, String renewedOn, String next) {
    Story story = approved(state, applied, member(ana(900))).on("2027-01-04").dailyRun();
    assertThat(story.of("ana", "renewalDue")).isEqualTo(due);
    assertThat(story.sent("CaseDecided")).hasSize(state.equals("ND") ? 2 : 1);

    assertThat(story.on(renewedOn).income("ana", 900).dailyRun().of("ana", "renewalDue"))
        .isEqualTo(next);
  }

  @ParameterizedTest
  @CsvSource({"true, RENEWED_BY_FORM", "false, RENEWED_EX_PARTE"})
  void lateWorkHoursRenewWhetherOrNotThePacketCameBack(boolean returned, String status) {
    Story story = approved("PA", "2026-06-10", member(ana(300)));
    story.on("2027-03-03").income("ana", 300).dailyRun().mailPacket();
    if (returned) {
      story.on("2027-03-10").post("renewal-forms", "{}");
    }
    story.on("2027-04-08").dailyRun().mailClosure();
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 2027-05-31");

    story
        .on("2027-04-15")
        .post(
            "evidence",
            "{'person': 'ana', 'kind': 'ENGAGEMENT', 'source': 'work program', 'asOf': '2027-03-31', 'hours': 85}");
    story.on("2027-04-16").dailyRun();

    assertThat(story.lastClosure("status")).isEqualTo("REINSTATED");
    assertThat(story.renewal("ana")).isEqualTo(status);
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 null");
  }

  @Test
  void aRenewalThatBeganIn2026KeepsTheOldRules() {
    Story story =
        approved("OH", "2026-02-05", member(ana(0))).on("2026-11-02").dailyRun().mailPacket();

    story.on("2027-01-05").post("renewal-forms", "{}");

    assertThat(story.of("ana", "renewalDue")).isEqualTo("2028-01-31");
  }

  @Test
  void anApplicantGetsTheCurePeriodAndThenADenialWithNoLockOut() {
    Story story = approved("OH", "2027-03-10", member(ana(0, "'engagement': {},")));
    assertThat(story.get("").getString("decideBy")).isEqualTo("2027-05-28");

    story
        .mail(story.last("CaseDecided").getString("results.inquiry.requestId"))
        .on("2027-04-13")
        .dailyRun();
    assertThat(story.of("ana", "standing")).isEqualTo("PENDING");
    story.on("2027-04-14").dailyRun();
    assertThat(story.last("CaseDecided").getString("results.people[0].reasons.text"))
        .contains("For February 2027, our records show $0.00 of income and 0 hours a month.");
    assertThat(story.last("CaseDecided").getList("results.people[0].reasons.code"))
        .contains("ENGAGEMENT_NOT_SHOWN");
    assertThat(story.of("ana", "standing")).isEqualTo("DENIED");

    story
        .on("2027-05-03")
        .change(ana(0, "'engagement': {'months': [{'month': '2027-04', 'serviceHours': 80}]},"));
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2027-05-01 null");
  }

  @Test
  void dataIsCheckedBeforeAnApplicantIsAsked() {
    Story story = applied("OH", "2027-03-10", "", member(ana(0)));
    story.post(
        "evidence",
        "{'person': 'ana', 'kind': 'ENGAGEMENT', 'source': 'College', 'asOf': '2027-02-15', 'halfTimeStudent': true}");

    assertThat(story.decide().getBoolean("people[0].eligible")).isTrue();
  }

  @Test
  void anEnrolleeIsLeftAloneUntilRenewalAndXX() {
    Story story = approved("OH", "2026-06-10", member(ana(0)));
    assertThat(story.on("2027-01-20").change(ana(100)).getBoolean("people[0].eligible")).isTrue();

    story.on("2027-03-02").income("ana", 100).dailyRun().mailPacket().on("2027-04-05").dailyRun();
    assertThat(story.asked()).containsExactly("ENGAGEMENT");
    assertThat(story.last("RenewalDue").getString("inquiry.items[0].detail"))
        .contains("June 2026 through May 2027");
    assertThat(story.get("closures").getList("items")).isEmpty();
    story.on("2027-04-06").dailyRun().mailClosure();

    assertThat(story.get("closures").getList("items[0].people[0].grounds.finding"))
        .contains("ENGAGEMENT_NOT_SHOWN");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 2027-05-31");

    story
        .on("2027-07-01")
        .post(
            "renewal-forms",
            "{'people': [%s]}"
                .formatted(
                    ana(
                        100,
                        "'engagement': {'months': [{'month': '2027-05', 'workHours': 80}, {'month': '2027-06', 'workHours': 80}]},")));
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 null");
  }

  @Test
  void anyMonthOfThePeriodThatTheAgencyKnowsOfIsEnough() {
    Story worked = approved("OH", "2026-06-10", member(ana(900)));
    Story reported =
        approved("OH", "2026-06-10", member(ana(0)))
            .on("2026-07-20")
            .evidence("ana", "'kind': 'ENGAGEMENT', 'hours': 80");
    worked.on("2026-08-01").change(ana(0));

    assertThat(
            Stream.of(worked, reported)
                .map(story -> story.on("2027-03-02").income("ana", 0).dailyRun().renewal("ana")))
        .containsOnly("RENEWED_EX_PARTE");
  }

  @Test
  void aStateThatOnlyAssessesRenewsAndSaysSo() {
    Story story =
        approved("ND", "2026-04-10", member(ana(0))).on("2027-01-04").income("ana", 0).dailyRun();

    assertThat(story.last("CaseDecided").getList("results.people[0].reasons.code"))
        .contains("ENGAGEMENT_NOT_ENFORCED");
    assertThat(story.renewal("ana")).isEqualTo("RENEWED_EX_PARTE");
  }

  @Test
  void theDeathFileRecordsADeathAndAMistakeIsReinstatedForGood() {
    String match = "'kind': 'DEATH_MASTER_FILE', 'dateOfDeath': '2026-12-02'";
    Story early =
        approved("OH", "2026-10-10", member(ana(900))).on("2026-12-15").evidence("ana", match);
    Story story =
        approved("OH", "2026-10-10", member(ana(900))).on("2027-01-15").evidence("ana", match);
    assertThat(early.coverage("ana")).containsExactly("MEDICAID 2026-10-01 null");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-10-01 2026-12-02");

    story.post(
        "closures/" + story.lastClosure("id") + "/reinstatement", "{'reason': 'She is alive'}");
    story.on("2027-04-15").evidence("ana", match);

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-10-01 null");
  }

  @ParameterizedTest
  @CsvSource({"PA, 9 Oak Road, 0", "NY, 12 Elm Street, 1"})
  void anAddressInTheStateIsTakenAndOneOutsideItIsAskedAbout(
      String state, String line1, int requests) {
    Story story =
        approved("PA", "2026-10-10", member(ana(900)))
            .on("2027-01-15")
            .evidence(
                "ana",
                "'kind': 'ADDRESS', 'address': {'line1': '9 Oak Road', 'city': 'Troy', 'state': '%s', 'zip': '16947'}"
                    .formatted(state));

    assertThat(story.get("").getString("address.line1")).isEqualTo(line1);
    assertThat(story.sent("InformationRequested")).hasSize(requests);
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"INCOME, monthlyAmount, 400", "ENGAGEMENT, hours, 45"})
  void twoEmployersAddUpForEngagement(String kind, String field, int each) {
    Story story = applied("OH", "2027-03-10", "", member(ana(0)));
    for (String payer : List.of("Elm Diner", "Oak Mill")) {
      story.post(
          "evidence",
          "{'person': 'ana', 'kind': '%s', 'source': 'Wage file', 'payer': '%s', 'asOf': '2027-02-15', '%s': %d}"
              .formatted(kind, payer, field, each));
    }

    assertThat(story.decide().getBoolean("people[0].eligible")).isTrue();
  }

  @Test
  void aSpousesWagesPassTheMonthForBoth() {
    Story story =
        applied(
            "OH",
            "2027-03-10",
            "",
            member(ana(0)),
            member(
                "{'ref': 'ben', 'spouse': 'ana', 'birthDate': '1989-01-01', 'citizenship': 'CITIZEN'}"));
    story.post(
        "evidence",
        "{'person': 'ana', 'kind': 'INCOME', 'source': 'Wage file', 'asOf': '2027-02-15', 'monthlyAmount': 900}");

    assertThat(story.decide().getList("people.eligible")).containsExactly(true, true);
  }

  @ParameterizedTest
  @CsvSource({"2027-03-10, 2027-05, AWAITING_FORM", "2027-05-20, 2026-08, RENEWED_BY_FORM"})
  void aFormMayShowAnyPastMonthOfThePeriodAndNoLaterOne(
      String returned, String month, String status) {
    Story story =
        approved("OH", "2026-06-10", member(ana(0))).on("2027-03-02").dailyRun().mailPacket();
    if (returned.compareTo("2027-04-10") > 0) {
      story.on("2027-04-10").dailyRun().mailClosure();
    }

    story
        .on(returned)
        .post(
            "renewal-forms",
            "{'people': [%s]}"
                .formatted(
                    ana(
                        0,
                        "'engagement': {'months': [{'month': '%s', 'workHours': 90}]},"
                            .formatted(month))));

    assertThat(story.renewal("ana")).isEqualTo(status);
  }

  @Test
  void aDeathFileDateFromBeforeTheApplicationIsAQuestion() {
    Story story = approved("OH", "2026-06-10", member(ana(900))).on("2027-01-10");

    story.evidence("ana", "'kind': 'DEATH_MASTER_FILE', 'dateOfDeath': '1999-12-20'");

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 null");
    assertThat(story.tasks()).contains("DATA_MATCH 2027-01-10");
  }
}
