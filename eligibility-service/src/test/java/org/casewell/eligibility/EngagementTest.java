package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Community engagement on cases: 42 CFR 435.554 to 435.558. The tests' South Dakota checks every
 * three months.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class EngagementTest {

  /** The notice is received on its fifth day, which is the first of the 30. */
  @ParameterizedTest
  @CsvSource({"2027-03-10, 2027-04-13, 2027-04-14", "2027-03-27, 2027-04-30, 2027-05-01"})
  void theCurePeriodEndsOnTheThirtiethDayFromReceipt(String mailedOn, String lastDay, String next) {
    Story story =
        approved("OH", "2026-06-10", member(ana(0)))
            .on("2027-03-02")
            .income("ana", 0)
            .dailyRun()
            .on(mailedOn)
            .mailPacket();
    assertThat(story.get("renewals").getString("items[0].packet.dueOn")).isEqualTo(lastDay);
    assertThat(story.last("RenewalDue").getMap("inquiry.items[0].months"))
        .containsEntry("needed", 1)
        .containsEntry("first", "2026-06")
        .containsEntry("last", "2027-05");
    assertThat(story.on(lastDay).dailyRun().get("closures").getList("items")).isEmpty();

    story.on(next).dailyRun().mailClosure();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 2027-05-31");
  }

  /** The period runs to June 30. Both cure periods end in April, so coverage must end with May. */
  @ParameterizedTest
  @CsvSource({"2027-03-10, 2027-04-14", "2027-03-27, 2027-05-01"})
  void coverageEndsByTheMonthAfterTheCurePeriodThoughThePeriodIsLonger(
      String mailedOn, String next) {
    Story story = approved("OH", "2026-07-10", member(ana(0))).on(mailedOn).income("ana", 0);
    story.post("renewal-packets", "{}");

    story.mailPacket().on(next).dailyRun().mailClosure();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-07-01 2027-05-31");
  }

  @Test
  void aLateAnswerInAugustNeedsJulyAndCoversFromAugust() {
    Story story = closedAtRenewal().on("2027-08-10");

    story.post("renewal-forms", hours("2027-07"));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-06-01 2027-05-31", "MEDICAID 2027-08-01 null");
    assertThat(story.last("CaseDecided").getString("results.people[0].result"))
        .isEqualTo("APPROVED");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2028-01-31");
    assertThat(lastCheck(story)).isEqualTo("LATE_ANSWER MET 2027-07 2027-07");
  }

  @ParameterizedTest
  @CsvSource({"true, RENEWED_BY_FORM, 2", "false, CLOSED_INELIGIBLE, 1"})
  void aLateAnswerThatShowsOnlyTheOldPeriodIsAskedForJuly(
      boolean replies, String status, int spans) {
    Story story = closedAtRenewal().on("2027-08-10");
    story.post("renewal-forms", hours("2027-02"));
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 2027-05-31");
    assertThat(story.last("InformationRequested").getString("inquiry.items[0].detail"))
        .contains("July 2027");
    String request = mailRequest(story);

    if (replies) {
      story.on("2027-09-02").post("changes", hours("2027-07"));
      story.post("information-requests/" + request + "/answer", "{}");
    }
    story.on("2027-09-14").dailyRun().dailyRun();

    assertThat(story.renewal("ana")).isEqualTo(status);
    assertThat(story.coverage("ana")).hasSize(spans);
    assertThat(story.sent("InformationRequested")).hasSize(1);
  }

  @Test
  void anAnswerBeforeCoverageEndsIsStillForTheRenewal() {
    Story story = closedAtRenewal().on("2027-05-20");

    story.post("renewal-forms", hours("2027-02"));

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 null");
  }

  @ParameterizedTest
  @CsvSource({"2027-05-31, null", "2027-06-01, 2027-05-31"})
  void hoursThatArriveBeforeCoverageEndsCountThoughTheRunIsMissed(String arrives, String end) {
    Story story = closedAtRenewal().on(arrives);
    story.post("evidence", reportedHours("2027-03-31"));

    story.on("2027-06-03").dailyRun();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-06-01 " + end);
  }

  @ParameterizedTest
  @CsvSource({"student, MET", "snap, EXCLUDED"})
  void aStudentOrSnapMemberIsRenewedFromData(String fact, String result) {
    Story story = approved("PA", "2026-06-10", member(ana(300, "'%s': true,".formatted(fact))));

    story.on("2027-03-03").income("ana", 300).dailyRun();

    assertThat(story.renewal("ana")).isEqualTo("RENEWED_EX_PARTE");
    assertThat(story.get("engagement-checks").getList("items.result")).containsExactly(result);
  }

  /** At 62 she is outside SNAP's general work rule, and under its time limit. */
  @ParameterizedTest
  @CsvSource({"1990-04-02", "1964-10-02"})
  void aMemberOfTheCasesOwnFoodHouseholdIsExcluded(String born) {
    Story story = approved("MO", "2026-06-10", member(ana(300).replace("1990-04-02", born)));
    story
        .on("2027-02-10")
        .post("food-assistance", "{'details': {'livingArrangement': 'HL', 'transientCode': 3}}");

    story.on("2027-03-03").income("ana", 300).dailyRun();

    assertThat(story.renewal("ana")).isEqualTo("RENEWED_EX_PARTE");
    JsonPath checks = story.get("engagement-checks");
    assertThat(checks.getString("items[0].exclusion")).isEqualTo("SNAP_WORK_RULES");
    assertThat(checks.getList("items[0].exclusionSources.kind")).containsExactly("AGENCY_RECORD");
  }

  /** 42 CFR 435.557(c)(2). */
  @Test
  void anExclusionIsRecordedThoughTheHoursAreMetToo() {
    Story story =
        approved(
            "OH",
            "2027-03-10",
            member(
                ana(
                    0,
                    "'engagement': {'exclusions': ['ADDICTION_TREATMENT'], 'months': [{'month': '2027-02', 'workHours': 90}]},")));

    JsonPath checks = story.get("engagement-checks");

    assertThat(
            checks.getList("items.collect { it.occasion + ' ' + it.result + ' ' + it.exclusion }"))
        .containsExactly("APPLICATION EXCLUDED ADDICTION_TREATMENT");
    assertThat(checks.getList("items[0].exclusionSources.kind")).containsExactly("STATEMENT");
  }

  @Test
  void aCheckNamesTheMonthThatPassedAndTheWageFileThatShowedIt() {
    Story story = approved("OH", "2026-06-10", member(ana(0))).on("2026-08-15").income("ana", 600);

    JsonPath checks = story.on("2027-03-02").income("ana", 0).dailyRun().get("engagement-checks");

    assertThat(lastCheck(story)).isEqualTo("RENEWAL MET 2026-06 2027-05");
    assertThat(checks.getList("items[0].months.collect { it.month + ' ' + it.satisfiedBy }"))
        .containsExactly("2026-06 null", "2026-07 null", "2026-08 INCOME");
    assertThat(checks.getList("items[0].months[2].sources.name")).containsExactly("State file");
  }

  @Test
  void theCheckThatBroughtAPacketAndThatOfItsFormAreBothListed() {
    Story story =
        approved("OH", "2026-06-10", member(ana(0))).on("2027-03-02").dailyRun().mailPacket();
    story.on("2027-03-12").post("renewal-forms", hours("2026-06"));

    JsonPath first = story.get("engagement-checks?limit=1");
    JsonPath second =
        ok(
            story
                .by("auditor")
                .get(
                    "/v1/cases/%s/engagement-checks?person=ana&limit=1&cursor=%s"
                        .formatted(story.id, first.getString("next"))));

    assertThat(first.getList("items.collect { it.occasion + ' ' + it.result }"))
        .containsExactly("RENEWAL UNCONFIRMED");
    assertThat(second.getList("items.collect { it.occasion + ' ' + it.result }"))
        .containsExactly("RENEWAL_FORM MET");
    assertThat(second.getList("items[0].months[0].sources.kind")).containsExactly("STATEMENT");
    assertThat(second.getString("next")).isNull();
    assertThat(
            refusal(
                story.by("worker").get("/v1/cases/" + story.id + "/engagement-checks?person=bob")))
        .isEqualTo("400 person");
    assertThat(
            story.by("hospital").get("/v1/cases/" + story.id + "/engagement-checks").statusCode())
        .isEqualTo(403);
  }

  @Test
  void aStateThatHasNotChosenToMakesNoCheckBetweenRenewals() {
    Story story = renewedInApril("OH").on("2027-07-01").dailyRun();

    assertThat(story.get("engagement-checks").getList("items.occasion"))
        .containsExactly("APPLICATION", "RENEWAL");
  }

  @Test
  void dataClearsACheckBetweenRenewalsWithNoLetter() {
    Story story = renewedInApril("SD").on("2027-06-30");
    story.post("evidence", reportedHours("2027-05-31"));
    assertThat(lastCheck(story.dailyRun())).startsWith("RENEWAL ");
    int letters = story.sent("CaseDecided").size();

    story.on("2027-07-01").dailyRun().on("2027-07-02").dailyRun();

    assertThat(story.get("engagement-checks").getList("items")).hasSize(3);
    assertThat(lastCheck(story)).isEqualTo("BETWEEN_RENEWALS MET 2027-04 2027-06");
    assertThat(story.get("engagement-checks").getList("items[-1].months[-1].sources.name"))
        .containsExactly("work program");
    assertThat(story.sent("InformationRequested")).isEmpty();
    assertThat(story.sent("CaseDecided")).hasSize(letters);
  }

  @Test
  void aCheckWhoseNoticeWasNeverMailedClosesNobodyAndDataWithdrawsTheNotice() {
    Story story = renewedInApril("SD").on("2027-07-01").dailyRun().on("2027-08-20").dailyRun();
    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(story.sent("InformationRequested")).hasSize(1);

    story.post("evidence", reportedHours("2027-05-31"));
    story.dailyRun();

    assertThat(story.sent("InquiryEnded")).hasSize(1);
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void anAnswerInTheCurePeriodClearsTheCheckAtOnce() {
    Story story = renewedInApril("SD").on("2027-07-01").dailyRun();
    String request = mailRequest(story);
    assertThat(story.last("InformationRequested").getMap("inquiry.items[0].months"))
        .containsEntry("first", "2027-04")
        .containsEntry("last", "2027-06");

    story.on("2027-08-04").post("changes", hours("2027-06"));
    story.post("information-requests/" + request + "/answer", "{}");

    assertThat(lastCheck(story)).startsWith("BETWEEN_RENEWALS MET");
    assertThat(story.last("CaseDecided").getString("results.people[0].result"))
        .isEqualTo("CONTINUES");
    assertThat(story.on("2027-08-05").dailyRun().get("closures").getList("items")).isEmpty();
  }

  @Test
  void aFailedCheckClosesThroughTheNoticeAndLateDataCancelsThat() {
    Story story = failedCheck();
    assertThat(story.lastClosure("reason")).isEqualTo("ENGAGEMENT_NOT_SHOWN");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2027-01-01 null");
    assertThat(story.mailClosure().coverage("ana"))
        .containsExactly("MEDICAID 2027-01-01 2027-08-31");

    story.on("2027-08-20").post("evidence", reportedHours("2027-05-31"));
    story.dailyRun();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2027-01-01 null");
  }

  @ParameterizedTest
  @CsvSource({"2027-11-29, 2027-10, 2", "2027-11-30, 2027-10, 1"})
  void anAnswerWithinNinetyDaysOfAFailedCheckIsAnApplication(String day, String month, int spans) {
    Story story = failedCheck().mailClosure().on(day);

    story.post("changes", hours(month));
    story.post(
        "information-requests/"
            + story.last("InformationRequested").getString("inquiry.requestId")
            + "/answer",
        "{}");

    assertThat(story.coverage("ana"))
        .containsExactlyElementsOf(
            List.of("MEDICAID 2027-01-01 2027-08-31", "MEDICAID 2027-11-01 null")
                .subList(0, spans));
  }

  @Test
  void aPregnancyDuringTheCurePeriodKeepsHerCovered() {
    Story story = renewedInApril("SD").on("2027-07-01").dailyRun();
    mailRequest(story);
    story
        .on("2027-07-20")
        .post(
            "changes",
            "{'occurredOn': '2027-07-20', 'amend': [{'ref': 'ana', 'pregnancy': {'babies': 1, 'dueDate': '2028-02-01'}}]}");

    story.on("2027-08-05").dailyRun();

    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(story.categories("ana")).last().isEqualTo("PREGNANT 2027-09-01");
  }

  /** The period ends on 2027-05-31, and the packet is ignored. */
  private static Story closedAtRenewal() {
    Story story =
        approved("OH", "2026-06-10", member(ana(0)))
            .on("2027-03-02")
            .income("ana", 0)
            .dailyRun()
            .mailPacket();
    return story.on("2027-04-06").dailyRun().mailClosure();
  }

  /** She worked in December and January, and has not since. The next check is on July 1. */
  private static Story renewedInApril(String state) {
    Story story =
        approved(
            state,
            "2027-01-10",
            member(
                ana(
                    0,
                    "'engagement': {'months': [{'month': '2026-12', 'workHours': 80}, {'month': '2027-01', 'workHours': 80}]},")));
    assertThat(story.on("2027-04-01").income("ana", 0).dailyRun().renewal("ana"))
        .isEqualTo("RENEWED_EX_PARTE");
    return story;
  }

  /** The notice of July 1 runs through August 4. */
  private static Story failedCheck() {
    Story story = renewedInApril("SD").on("2027-07-01").dailyRun();
    mailRequest(story);
    assertThat(story.on("2027-08-04").dailyRun().get("closures").getList("items")).isEmpty();
    return story.on("2027-08-05").dailyRun();
  }

  private static String mailRequest(Story story) {
    String request = story.last("InformationRequested").getString("inquiry.requestId");
    story.mail(request);
    return request;
  }

  private static String hours(String month) {
    return "{'amend': [{'ref': 'ana', 'engagement': {'months': [{'month': '%s', 'workHours': 80}]}}]}"
        .formatted(month);
  }

  private static String reportedHours(String asOf) {
    return "{'person': 'ana', 'kind': 'ENGAGEMENT', 'source': 'work program', 'asOf': '%s', 'hours': 85}"
        .formatted(asOf);
  }

  private static String lastCheck(Story story) {
    return story
        .get("engagement-checks")
        .getString(
            "items.collect { it.occasion + ' ' + it.result + ' ' + it.firstMonth + ' ' + it.lastMonth }[-1]");
  }
}
