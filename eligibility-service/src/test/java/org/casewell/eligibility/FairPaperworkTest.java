package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody loses coverage through the order in which forms, data and mail happen to arrive. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class FairPaperworkTest {
  /**
   * The adult group's limit for two is $2,488.60 in 2026, and the parents' group's is far lower.
   */
  private static final int ADULT_GROUP_WAGES = 1900;

  /**
   * Approved in November 2025, so the period ends on 2026-10-31. The packet is not answered, and
   * the closure is mailed.
   */
  private static Story closedForSilence() {
    return approved("OH", "2025-11-10", member(ana(ADULT_GROUP_WAGES)), member(cleo("")))
        .on("2026-08-03")
        .dailyRun()
        .mailPacket()
        .on("2026-09-03")
        .dailyRun()
        .mailClosure();
  }

  /** 42 CFR 435.119(c) covers a parent only while the child is covered. */
  @Test
  void aLateFormRestoresTheParentAsWellAsTheChild() {
    Story story = closedForSilence().on("2026-11-20");

    story.post("renewal-forms", "{}");

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2025-11-01 null");
    assertThat(story.coverage("cleo")).containsExactly("MEDICAID 2025-11-01 null");
  }

  @Test
  void aParentClosedForTheChildsGapIsCoveredAgainOnceTheChildIs() {
    Story story = approved("OH", "2025-11-10", member(ana(3000)), member(cleo("")));
    story.on("2026-04-10").change(ana(ADULT_GROUP_WAGES));
    story.on("2026-08-03").dailyRun().mailPacket().on("2026-09-03").dailyRun().mailClosure();
    story.on("2026-11-05").change(ana(ADULT_GROUP_WAGES + 50));
    assertThat(story.mailClosure().coverage("ana"))
        .containsExactly("MEDICAID 2026-04-01 2026-11-30");

    story.on("2026-11-10").post("renewal-forms", "{}");
    story.on("2026-11-11").dailyRun();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 null");
  }

  @Test
  void lateDataRestoresTheParentAsWellAsTheChild() {
    Story story = closedForSilence().on("2026-10-30").income("ana", ADULT_GROUP_WAGES).dailyRun();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2025-11-01 null");
  }

  /** 42 CFR 435.916(a)(3)(i)(B) gives 30 days from a form that was sent to the household. */
  @Test
  void aPacketThatComesBackAfterItsClosureUndoesTheClosure() {
    Story story = closedForSilence().on("2026-10-20");
    String packet = story.last("RenewalDue").getString("inquiry.requestId");

    story.bounce(packet).on("2026-10-22").mail(packet).on("2026-11-21").dailyRun();

    assertThat(story.coverage("cleo")).containsExactly("MEDICAID 2025-11-01 null");
    assertThat(story.renewal("cleo")).isEqualTo("AWAITING_FORM");
    assertThat(story.on("2026-11-22").dailyRun().renewal("cleo")).isEqualTo("CLOSED_PROCEDURAL");
  }

  /** 42 CFR 435.952(d) allows no closure before the household has been asked. */
  @Test
  void aRequestThatComesBackAfterItsClosureUndoesTheClosure() {
    Story story = approved("OH", "2026-01-12", member(ana(900))).on("2026-03-02");
    String request =
        story
            .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}")
            .get("id");
    story.mail(request).on("2026-04-03").close("INFORMATION_NOT_PROVIDED");
    story.mailClosure();

    story.on("2026-05-04").bounce(request);

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 null");
  }

  @Test
  void someoneWhomALateFormFoundIneligibleIsTriedAgainWhenTheirIncomeFalls() {
    Story story = closedForSilence().on("2026-10-05");
    story.post("renewal-forms", "{'people': [%s]}".formatted(ana(2700)));

    story.on("2026-11-01").dailyRun().on("2026-12-07").change(ana(ADULT_GROUP_WAGES));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2025-11-01 2026-10-31", "MEDICAID 2026-12-01 null");
  }

  /** Wage files lag, so a household's report of an earlier day is the newer news. */
  @ParameterizedTest
  @ValueSource(strings = {"people", "amend"})
  void aBackDatedReportIsNotHiddenBehindTheDataOfARenewal(String field) {
    Story story =
        approved("OH", "2025-11-10", member(ana(900)))
            .on("2026-08-03")
            .income("ana", 1000)
            .dailyRun();
    String facts =
        field.equals("people")
            ? ana(5000)
            : "{'ref': 'ana', 'incomes': [{'type': 'WAGES', 'amount': 5000, 'frequency': 'MONTHLY'}]}";

    story
        .on("2026-08-20")
        .post("changes", "{'occurredOn': '2026-07-15', '%s': [%s]}".formatted(field, facts));

    assertThat(story.decide().getString("people[0].outcome")).isEqualTo("INELIGIBLE");
  }

  @Test
  void anAnswerThatLeavesTheFactMissingBringsANewRequest() {
    Story story =
        approved(
            "TX",
            "2026-06-10",
            member(
                "{'ref': 'a', 'birthDate': '1950-07-07', 'citizenship': 'CITIZEN', 'medicare': true, 'ssiHistory': {'received': false}}"));
    String first = story.get("information-requests").getString("items[0].id");

    story.mail(first).on("2026-06-20").post("information-requests/" + first + "/answer", "{}");
    story.decide();

    assertThat(story.get("information-requests").getList("items.status", String.class))
        .containsExactly("ANSWERED", "AWAITING_NOTICE");
  }

  /** Alone, her $1,376 less $20 is between 100% and 120% of $1,330. */
  @Test
  void aWidowWhoWasDeniedWithHerHusbandIsTriedAgain() {
    String aged =
        "{'ref': '%s', 'spouse': '%s', 'birthDate': '1955-01-03', 'citizenship': 'CITIZEN', 'medicare': true, 'resources': [], 'ssiHistory': {'received': false}, 'incomes': [{'type': 'SOCIAL_SECURITY', 'amount': 1376, 'frequency': 'MONTHLY'}]}";
    Story story =
        approved(
            "TX",
            "2026-06-10",
            member(aged.formatted("ana", "ben")),
            member(aged.formatted("ben", "ana")));

    story
        .on("2026-08-10")
        .post("closures", "{'reason': 'DEATH', 'people': ['ben'], 'dateOfDeath': '2026-08-03'}");
    story.decide();

    assertThat(story.coverage("ana")).containsExactly("SLMB 2026-08-01 null");
  }

  /** Section 1925 of the Social Security Act. Ohio's limit for a parent is far below $5,200. */
  @Test
  void aLateFormIsDecidedOnARaiseOfItsOwnMonth() {
    Story story =
        approved("OH", "2025-11-10", member(ana(300)), member(cleo("")))
            .on("2026-08-03")
            .dailyRun()
            .mailPacket()
            .on("2026-09-03")
            .dailyRun()
            .mailClosure();
    story
        .on("2026-11-04")
        .post("changes", "{'occurredOn': '2026-11-04', 'people': [%s]}".formatted(ana(5200)));

    story.on("2026-11-20").post("renewal-forms", "{}");

    assertThat(story.categories("ana"))
        .containsExactly("PARENT_CARETAKER 2025-11-01", "TRANSITIONAL 2026-11-01");
  }

  /**
   * $3,400 is 189% of poverty for two: over Alabama's Medicaid limit for children, 146%, and within
   * its CHIP.
   */
  @Test
  void dataThatShowsChipAfterAClosureForSilenceKeepsTheChildCovered() {
    Story story =
        approved("AL", "2025-11-10", member(ana(ADULT_GROUP_WAGES)), member(cleo("")))
            .on("2026-08-03")
            .dailyRun()
            .mailPacket()
            .on("2026-09-03")
            .dailyRun()
            .mailClosure();

    story
        .on("2026-10-20")
        .income("ana", 3400)
        .dailyRun()
        .mailPacket()
        .on("2026-11-20")
        .dailyRun()
        .mailClosure();

    assertThat(story.coverage("cleo"))
        .containsExactly("MEDICAID 2025-11-01 2026-11-30", "CHIP 2026-12-01 null");
  }

  /**
   * 42 CFR 435.556: one month between renewals is enough, and $1,200 passed each of them until May.
   */
  @Test
  void aJobThatEndedInThePeriodStillMeetsTheWorkRule() {
    Story story =
        approved("OH", "2026-02-10", member(ana(1200)))
            .on("2026-11-03")
            .income("ana", 1200)
            .dailyRun();
    story.on("2027-05-12").change(ana(0));

    story.on("2027-11-03").income("ana", 0).dailyRun();

    assertThat(story.of("ana", "renewalDue")).isEqualTo("2028-07-31");
  }

  /** Public Law 119-21 section 71109 leaves a refugee only emergency care from October 2026. */
  @Test
  void aRefugeeIsDecidedBeforeFederalFundsEnd() {
    Story story =
        approved(
            "OH",
            "2026-03-10",
            member(
                ana(900, "'immigration': {'status': 'REFUGEE', 'since': '2025-02-01'},")
                    .replace("CITIZEN", "NONCITIZEN")));
    story.on("2026-09-14").dailyRun().mailClosure();
    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-03-01 2026-09-30", "EMERGENCY_MEDICAID 2026-10-01 null");
  }

  /**
   * 42 USC 1396d(p)(2)(D). QI's limit is $1,795.50 on the guideline of 2026, and $1,809 less $20 is
   * within it. January's 3.6% adds $65.
   */
  @Test
  void aLateFormsBenefitHoldsJanuarysRiseFromJanuaryOnly() {
    String aged =
        "{'ref': 'ana', 'birthDate': '1955-01-03', 'citizenship': 'CITIZEN', 'medicare': true, 'resources': [], 'ssiHistory': {'received': false}, 'incomes': [{'type': 'SOCIAL_SECURITY', 'amount': %d, 'frequency': 'MONTHLY'}]}";
    Story story = approved("TX", "2025-12-10", member(aged.formatted(1760)));
    story.on("2026-01-05").change(aged.formatted(1809));
    story.on("2026-09-03").dailyRun().mailPacket().on("2026-10-05").dailyRun().mailClosure();
    story
        .on("2027-01-20")
        .post("renewal-forms", "{'people': [%s]}".formatted(aged.formatted(1874)));
    assertThat(story.coverage("ana")).containsExactly("QI 2025-12-01 null");
  }

  /**
   * CHIP has no test of resources (42 CFR 457.315), so unverified savings cannot keep a child from
   * it.
   */
  @Test
  void dataThatShowsChipNeedsNoProofOfSavings() {
    Story story =
        approved(
            "PA",
            "2025-11-10",
            member(ana(1500, "'resources': [{'type': 'CHECKING', 'value': 14000}],")),
            member(cleo("'resources': [],")));
    story
        .on("2026-08-03")
        .income("ana", 3400)
        .dailyRun()
        .mailPacket()
        .on("2026-09-04")
        .dailyRun()
        .mailClosure();
    assertThat(story.coverage("cleo"))
        .containsExactly("MEDICAID 2025-11-01 2026-10-31", "CHIP 2026-11-01 null");
  }

  @Test
  void aClosureLetterThatComesBackAfterANewApprovalHoldsNothing() {
    Story story = closedForSilence();
    String closure = story.lastClosure("id");
    story.on("2026-11-09").post("reopenings", "{'appliedOn': '2026-11-09'}");
    story.decide();
    story.on("2026-11-16").bounce(closure);
    assertThat(story.get("notes").getString("items[-1].text"))
        .contains("came back")
        .doesNotContain("is held");
  }

  /** 42 CFR 435.170(c) keeps her coverage through the pregnancy, whatever her income becomes. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPregnancyThatBeganBeforeTheApplicationStillProtects(boolean retroactive) {
    Story story =
        Story.applied("PA", "2026-03-10", "'retroactive': " + retroactive + ",", member(ana(1500)));
    story.decide();
    story
        .on("2026-04-20")
        .post(
            "changes",
            "{'occurredOn': '2026-02-20', 'amend': [{'ref': 'ana', 'pregnancy': {'babies': 1, 'dueDate': '2026-11-25'}}]}");
    assertThat(story.decide().getString("people[0].category")).isEqualTo("PREGNANT");
  }

  @Test
  void aJobThatEndedBeforeTheApplicationCountsNoMore() {
    Story story = Story.applied("PA", "2026-03-10", "", member(ana(2500))).on("2026-03-20");
    story.post("changes", "{'occurredOn': '2026-03-05', 'amend': [{'ref': 'ana', 'incomes': []}]}");
    assertThat(story.decide().getString("people[0].outcome")).isEqualTo("ELIGIBLE");
  }

  /**
   * Pennsylvania's limit for the disabled is the poverty guideline. $1,346 less $20 is over 2025's
   * $1,305, and within 2026's $1,330.
   */
  @Test
  void nobodyIsClosedWhoQualifiesAgainByTheDayThatCoverageWouldEnd() {
    String disabled =
        "{'ref': 'ana', 'birthDate': '1964-07-26', 'citizenship': 'CITIZEN', 'medicare': true, 'disabled': true, 'resources': [], 'ssiHistory': {'received': false}, 'incomes': [{'type': 'SOCIAL_SECURITY', 'amount': %d, 'frequency': 'MONTHLY'}]}";
    Story story = approved("PA", "2025-07-15", member(disabled.formatted(1310)));
    story.on("2026-02-16").change(disabled.formatted(1346));
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  /** CMS letter SHO 23-004: care before birth has the unborn child's continuous eligibility. */
  @Test
  void aRaiseDoesNotEndCareBeforeBirth() {
    String expecting =
        "'immigration': {'status': 'UNDOCUMENTED'}, 'pregnancy': {'babies': 1, 'dueDate': '2026-10-20'},";
    Story story =
        approved("MD", "2026-03-10", member(ana(2000, expecting).replace("CITIZEN", "NONCITIZEN")));
    story.on("2026-05-04").change(ana(9000, expecting).replace("CITIZEN", "NONCITIZEN"));
    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(story.coverage("ana")).containsExactly("CHIP 2026-03-01 null");
  }

  /**
   * 42 CFR 435.552 counts the household's income, so a husband's wages pass the months before he
   * left.
   */
  @Test
  void aSpousesIncomeStillPassesTheMonthsBeforeTheyLeft() {
    Story story =
        approved(
            "OH",
            "2026-11-10",
            member(ana(260, "'spouse': 'ben',")),
            member(
                ana(1870, "'spouse': 'ana', 'applying': false,")
                    .replace("'ref': 'ana'", "'ref': 'ben'")));
    story.on("2027-08-02").dailyRun().mailPacket().on("2027-08-10");
    story.post("renewal-forms", "{'remove': ['ben']}");
    assertThat(story.renewal("ana")).isEqualTo("RENEWED_BY_FORM");
  }

  @Test
  void aNewApplicationIsAskedAgainForWhatAnOldOneNeverGave() {
    Story story =
        approved(
            "TX",
            "2026-03-10",
            member(
                "{'ref': 'a', 'birthDate': '1950-07-07', 'citizenship': 'CITIZEN', 'medicare': true, 'ssiHistory': {'received': false}}"));
    story.mail(story.get("information-requests").getString("items[0].id"));
    story.on("2026-04-20").post("denials", "{'reason': 'INFORMATION_NOT_PROVIDED'}");
    story.on("2026-09-01").post("reopenings", "{'appliedOn': '2026-09-01'}");
    story.decide();
    assertThat(story.get("information-requests").getString("items[-1].status"))
        .isEqualTo("AWAITING_NOTICE");
  }
}
