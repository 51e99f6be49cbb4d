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
import io.restassured.response.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Renewals from data and by form. A case that applies on 2025-12-08 is due on 2026-11-30, and its
 * renewal begins on September 1.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class RenewalTest {
  private static final String APPLIED = "2025-12-08";
  private static final String START = "2026-09-01";
  private static final String AFTER_DEADLINE = "2026-10-02";
  private static final String ENDED = "MEDICAID 2025-12-01 2026-11-30";
  private static final String OPEN = "MEDICAID 2025-12-01 null";
  private static final String ASK_INCOME = "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}";

  @Test
  void dataRenewsEveryoneWithOneLetterAndADecisionThatReplays() {
    Story story = family("PA", "2017-02-10").on("2026-08-31").income("ana", 2000).dailyRun();
    assertThat(story.get("renewals").getList("items")).isEmpty();

    story.on(START).dailyRun().dailyRun().on("2026-09-02").dailyRun();

    assertThat(story.get("").getList("people.renewalDue"))
        .containsExactly("2027-11-30", "2027-11-30");
    assertThat(story.sent("CaseDecided")).hasSize(2);
    assertThat(story.last("CaseDecided").getList("results.people.result")).containsOnly("RENEWED");
    assertThat(story.sent("RenewalDue")).isEmpty();
    assertThat(
            story
                .get(
                    "decisions/"
                        + story.get("renewals").getString("items[0].decisionId")
                        + "/replay")
                .getBoolean("matches"))
        .isTrue();
    assertThat(story.of("ana", "facts.incomes[0].amount")).isEqualTo("2000.0");
  }

  /**
   * $2,525 is 140% for two, and $2,705 is 150%. Pennsylvania's PMA-21483, example 1. In 2023, 29
   * states closed whole households when one member's form did not come back.
   */
  @ParameterizedTest
  @CsvSource({"OH, 2019-02-10, 2525,", "PA, 2021-02-10, 2705, 042"})
  void anUnreturnedFormClosesOnlyTheMotherWhenDataRenewsTheChild(
      String state, String born, int wages, String code) {
    Story story = family(state, born).on(START).income("ana", wages).dailyRun();
    assertThat(story.of("kid", "renewalDue")).isEqualTo("2027-11-30");
    assertThat(story.last("RenewalDue").getList("people.renewing")).containsExactly(true, false);

    story.mailPacket().on("2026-10-01").dailyRun();
    assertThat(story.get("closures").getList("items")).isEmpty();
    story.on(AFTER_DEADLINE).dailyRun();
    assertThat(story.coverage("ana")).containsExactly(OPEN);
    story.mailClosure();

    assertThat(story.lastClosure("noticeCode")).isEqualTo(code);
    assertThat(story.coverage("ana")).containsExactly(ENDED);
    assertThat(story.coverage("kid")).containsExactly(OPEN);
  }

  /** In 2023, some states did not enroll children whom their data showed eligible for CHIP. */
  @Test
  void aChildOverTheMedicaidLimitIsAskedFirstAndThenMovesToChip() {
    Story story = family("PA", "2019-02-10").on(START).income("ana", 3250).dailyRun().mailPacket();
    assertThat(story.get("closures").getList("items")).isEmpty();

    story.on(AFTER_DEADLINE).dailyRun().mailClosure();
    story.on("2026-10-20").attempt("decisions", "{'asOfToday': true}");
    story.on("2026-12-01").dailyRun().post("decisions", "{'asOfToday': true}");

    assertThat(story.coverage("kid")).containsExactly(ENDED, "CHIP 2026-12-01 null");
    assertThat(story.of("kid", "renewalDue")).isEqualTo("2027-11-30");
    assertThat(story.coverage("ana")).containsExactly(ENDED);
  }

  /** Pennsylvania's PMA-21483, example 2. */
  @Test
  void aMissingProofOfResourcesClosesOnlyTheMother() {
    Story story =
        approved(
            "PA", APPLIED, member(disabled("ana", "1985-01-01", 900)), member(kid("2023-02-10")));
    story.on(START).income("ana", 900).dailyRun().mailPacket();
    assertThat(story.asked()).containsExactly("RESOURCES");

    story
        .on("2026-09-20")
        .post("renewal-forms", "{'missing': [{'person': 'ana', 'kind': 'RESOURCES'}]}");
    story.on(AFTER_DEADLINE).dailyRun().mailClosure();

    assertThat(story.lastClosure("noticeCode")).isEqualTo("042");
    assertThat(story.coverage("ana")).containsExactly(ENDED, "QMB 2026-01-01 2026-11-30");
    assertThat(story.of("kid", "renewalDue")).isEqualTo("2027-11-30");
  }

  /** Pennsylvania's PMA-21483, example 3. */
  @Test
  void aGrandmothersIncomeDoesNotBearOnTheChild() {
    Story story =
        approved(
            "PA",
            APPLIED,
            member(ana(1000, "'tax': {'files': true, 'claims': ['kid']},")),
            member(
                "{'ref': 'kid', 'birthDate': '2019-02-10', 'citizenship': 'CITIZEN', 'caretaker': 'ana'}"));

    story
        .on(START)
        .income("ana", 6000)
        .income("kid", 0)
        .dailyRun()
        .mailPacket()
        .on(AFTER_DEADLINE)
        .dailyRun()
        .mailClosure();

    assertThat(story.coverage("ana")).containsExactly(ENDED);
    assertThat(story.renewal("kid")).isEqualTo("RENEWED_EX_PARTE");
  }

  /** Pennsylvania's PMA-21483, example 4. */
  @Test
  void aParentWhoNeverProvedStatusClosesForThat() {
    Story story =
        approved(
            "PA",
            APPLIED,
            member(
                ana(
                        1500,
                        "'immigration': {'status': 'LAWFUL_PERMANENT_RESIDENT', 'since': '2010-01-01'},")
                    .replace("CITIZEN", "NONCITIZEN")),
            member(kid("2019-02-10")));
    story.mail(
        story
            .post(
                "information-requests", "{'items': [{'person': 'ana', 'kind': 'PROOF_OF_STATUS'}]}")
            .get("id"));

    story
        .on(START)
        .income("ana", 1500)
        .dailyRun()
        .mailPacket()
        .on(AFTER_DEADLINE)
        .dailyRun()
        .mailClosure();

    assertThat(story.lastClosure("reason")).isEqualTo("STATUS_NOT_VERIFIED");
    assertThat(story.coverage("ana")).containsExactly(ENDED, "EMERGENCY_MEDICAID 2026-12-01 null");
    assertThat(story.of("kid", "renewalDue")).isEqualTo("2027-11-30");
  }

  /**
   * Pennsylvania's PMA-21483, examples 5 to 7 and its reminder, and the default of other states.
   * The data comes after the packet.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "PA | 1955-01-01 | 'resources': [], 'ssiHistory': {'received': false}, | RENEWED_EX_PARTE",
        "PA | 2024-01-01 | 'longTermCare': true, | RENEWED_EX_PARTE",
        "PA | 1987-01-01 | 'student': false, | CLOSED_PROCEDURAL",
        "PA | 1987-01-01 | 'snap': true, | RENEWED_EX_PARTE",
        "PA | 1987-01-01 | 'cashAssistance': 'TEMPORARY_ASSISTANCE', | RENEWED_EX_PARTE",
        "OH | 1987-01-01 | 'student': false, | RENEWED_EX_PARTE"
      })
  void aSoleRecipientsSecondReviewDependsOnStateAgeAndOtherBenefits(
      String state, String born, String more, String expected) {
    Story story = approved(state, APPLIED, member(ana(900, more).replace("1990-04-02", born)));
    story
        .on(START)
        .dailyRun()
        .mailPacket()
        .on(AFTER_DEADLINE)
        .income("ana", 900)
        .evidence("ana", "'kind': 'ASSETS', 'amount': 1500")
        .dailyRun();

    assertThat(story.renewal("ana")).isEqualTo(expected);
    assertThat(story.of("ana", "renewalDue"))
        .isEqualTo(expected.startsWith("RENEWED") ? "2027-11-30" : "2026-11-30");
  }

  /** Florida's system closed mothers before their postpartum year was over. */
  @Test
  void postpartumCoverageNeedsNoDataAndNoForm() {
    Story story = approved("FL", "2025-06-10", member(ana(1000, "'pregnancy': {'babies': 1},")));
    story
        .on("2026-02-10")
        .post(
            "newborns",
            "{'ref': 'baby', 'name': {'given': 'Bo', 'family': 'Nash'}, 'birthDate': '2026-02-10', 'mother': 'ana'}");
    story.on("2026-04-10").change(ana(7000));

    story.on("2026-05-01").dailyRun().on("2026-07-01").dailyRun();

    assertThat(story.sent("RenewalDue")).isEmpty();
    assertThat(story.get("").getList("people.renewalDue")).containsOnly("2027-02-28");
  }

  @Test
  void someoneOnSsiIsRenewedWithNoEvidenceAndMarylandNeverReviewsThem() {
    String onSsi = disabled("ana", "1985-01-01", 994).replace("SOCIAL_SECURITY", "SSI");

    assertThat(approved("PA", APPLIED, member(onSsi)).on(START).dailyRun().renewal("ana"))
        .isEqualTo("RENEWED_EX_PARTE");
    assertThat(
            approved("MD", APPLIED, member(onSsi))
                .on(START)
                .dailyRun()
                .get("renewals")
                .getList("items"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2026-02-28, AWAITING_FORM", "2026-03-01, RENEWED_EX_PARTE"})
  void evidenceCountsForSixMonthsAndNoneIsNotZero(String asOf, String expected) {
    Story story = approved("OH", APPLIED, member(ana(0))).on(asOf).income("ana", 0);

    assertThat(story.on(START).dailyRun().renewal("ana")).isEqualTo(expected);
  }

  @Test
  void anEmptyWageFileSaysNothingOfSocialSecurity() {
    Story story =
        approved("OH", APPLIED, member(ana(900).replace("WAGES", "SOCIAL_SECURITY")))
            .on(START)
            .income("ana", 0)
            .dailyRun();
    assertThat(story.renewal("ana")).isEqualTo("AWAITING_FORM");

    story.evidence("ana", "'kind': 'SOCIAL_SECURITY', 'monthlyAmount': 925").dailyRun();

    assertThat(story.renewal("ana")).isEqualTo("RENEWED_EX_PARTE");
  }

  /** The limit for one is $1,835.40, and the tests' North Dakota allows 10%. */
  @ParameterizedTest
  @CsvSource({
    "ND, 1870, RENEWED_EX_PARTE",
    "ND, 1871, AWAITING_FORM",
    "OH, 1870, AWAITING_FORM",
    "OH, 1835, RENEWED_EX_PARTE"
  })
  void dataNearTheStatedIncomeIsCompatibleWithinTheStatesThreshold(
      String state, int found, String expected) {
    assertThat(
            approved(state, APPLIED, member(ana(1700)))
                .on(START)
                .income("ana", found)
                .dailyRun()
                .renewal("ana"))
        .isEqualTo(expected);
  }

  /** Colorado's system asked for needless proof of assets, by a date that had passed. */
  @Test
  void thePacketAsksNoResourcesAndItsTimeRunsFromTheRealMailing() {
    Story story =
        approved("OH", APPLIED, member(ana(900, "'resources': [],"))).on("2026-10-01").dailyRun();
    assertThat(story.asked()).containsExactly("INCOME");

    story.on("2027-01-15").dailyRun().mailPacket().on("2027-02-14").dailyRun();
    assertThat(story.get("closures").getList("items")).isEmpty();
    story.on("2027-02-15").dailyRun().mailClosure();

    assertThat(story.sent("RenewalDue")).hasSize(1);
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2025-12-01 2027-02-28");
  }

  @Test
  void aPacketThatComesBackUndeliveredCannotBeMissed() {
    Story story = awaitingForm("OH");

    story
        .on("2026-09-10")
        .bounce(story.last("RenewalDue").getString("inquiry.requestId"))
        .on("2026-12-15")
        .dailyRun();

    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(story.tasks()).containsExactly("RETURNED_MAIL 2026-09-10");
  }

  @Test
  void vermontsPacketGoesSixWeeksBeforeTheEnd() {
    Story story =
        approved("VT", APPLIED, member(ana(900))).on(START).dailyRun().on("2026-10-18").dailyRun();
    assertThat(story.renewal("ana")).isEqualTo("AWAITING_DATA");

    assertThat(story.on("2026-10-19").dailyRun().sent("RenewalDue")).hasSize(1);
  }

  @Test
  void aFormRenewsOrClosesAtThePeriodsEndAndALostJobLiftsThat() {
    Story stays = awaitingForm("OH").on("2026-09-10");
    Story leaves = awaitingForm("OH").on("2026-09-10");
    stays.post("renewal-forms", "{}");
    leaves.post("renewal-forms", "{'people': [%s]}".formatted(ana(4000)));
    leaves.mailClosure();

    assertThat(stays.renewal("ana")).isEqualTo("RENEWED_BY_FORM");
    assertThat(refusal(stays.attempt("renewal-forms", "{}"))).isEqualTo("409 NO_PACKET_OUT");
    assertThat(leaves.renewal("ana")).isEqualTo("CLOSED_INELIGIBLE");
    assertThat(leaves.coverage("ana")).containsExactly(ENDED);

    leaves
        .on("2026-10-15")
        .post("changes", "{'occurredOn': '2026-10-15', 'people': [%s]}".formatted(ana(0)));
    leaves.dailyRun();

    assertThat(leaves.coverage("ana")).containsExactly(OPEN);
    assertThat(leaves.of("ana", "renewalDue")).isEqualTo("2027-11-30");
  }

  @Test
  void somethingThatWasNeverAskedForGetsItsOwnTime() {
    Story story = awaitingForm("OH");

    story
        .on("2026-09-30")
        .post("renewal-forms", "{'missing': [{'person': 'ana', 'kind': 'RESIDENCY'}]}");
    story.mailPacket().on("2026-10-30").dailyRun();

    assertThat(story.asked()).containsExactly("RESIDENCY");
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @Test
  void aParentWhoseWagesRoseIsRenewedIntoTransitionalCoverage() {
    Story story =
        approved("TX", APPLIED, member(ana(100)), member(kid("2019-02-10")))
            .on(START)
            .income("ana", 2000)
            .dailyRun();

    assertThat(story.categories("ana"))
        .containsExactly("PARENT_CARETAKER 2025-12-01", "TRANSITIONAL 2026-12-01");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2027-11-30");
  }

  @ParameterizedTest
  @CsvSource({
    "OH, 2026-11-15, true",
    "OH, 2027-02-28, true",
    "OH, 2027-03-01, false",
    "MD, 2027-03-31, true",
    "MD, 2027-04-01, false"
  })
  void aLateFormIsTakenFor90DaysOrMarylandsFourMonths(String state, String day, boolean taken) {
    Story story = lapsed(state).on(day);

    Response answer = story.attempt("renewal-forms", "{}");

    assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(taken ? 200 : 422);
    assertThat(story.coverage("ana")).containsExactly(taken ? OPEN : ENDED);
    assertThat(story.of("ana", "renewalDue")).isEqualTo(taken ? "2027-11-30" : null);
  }

  @Test
  void aFormThatBeatsTheClosuresLetterStopsIt() {
    Story story = awaitingForm("OH").on(AFTER_DEADLINE).dailyRun();

    story.post("renewal-forms", "{}");

    assertThat(story.lastClosure("status")).isEqualTo("REINSTATED");
    assertThat(story.renewal("ana")).isEqualTo("RENEWED_BY_FORM");
  }

  @Test
  void aLateFormIsDecidedMonthByMonth() {
    Story story = lapsed("MD").on("2027-03-10");

    story.post(
        "renewal-forms",
        "{'people': [%s], 'earlier': [{'from': '2027-01-01', 'people': [%s]}]}"
            .formatted(ana(1000), ana(5000)));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2025-12-01 2026-12-31", "MEDICAID 2027-03-01 null");
    assertThat(story.last("CaseDecided").getList("results.people[0].monthsNotCovered.month"))
        .containsExactly("2027-01", "2027-02");
  }

  @ParameterizedTest
  @CsvSource({"MD, 1", "OH, 2"})
  void inMarylandANewApplicationAlsoReachesBack(String state, int spans) {
    Story story = lapsed(state).on("2027-02-10");

    story.post("reopenings", "{'appliedOn': '2027-02-10'}");
    story.decide();

    assertThat(story.coverage("ana")).hasSize(spans).last().asString().endsWith("null");
  }

  /** Day 45 of a period that starts on January 1 is February 14. */
  @ParameterizedTest
  @CsvSource({"2026-02-14, 1", "2026-02-15, 0", "2026-07-15, -1"})
  void marylandSendsASpendDownsApplicationOnlyIfItWasMetByDay45(String metOn, int packets) {
    Story story = approved("MD", "2026-01-05", member(SpendDownTest.aged(1500, "")));
    if (packets >= 0) {
      story
          .on(metOn)
          .post(
              "medical-bills",
              "{'person': 'ana', 'provider': {'name': 'Clinic', 'address': %s}, 'serviceDate': '%s', 'amount': 9000}"
                  .formatted(Story.ADDRESS, metOn));
    }

    story.on("2026-05-01").dailyRun().dailyRun();

    assertThat(story.sent("RenewalDue")).hasSize(Math.max(0, packets));
    assertThat(story.tasks().contains("SEND_APPLICATION 2026-05-01")).isEqualTo(packets == 0);
    assertThat(story.attempt("renewal-packets", "{}").statusCode())
        .isEqualTo(packets < 0 ? 409 : 200);
  }

  @Test
  void iowaCareTakesAFormAndClosesWithItsPeriodWithoutOne() {
    List<Story> stories =
        Stream.generate(() -> applied("IA", "2010-03-03", "", member(ana(900)))).limit(2).toList();
    for (Story story : stories) {
      giveIowaCare(story, "2010-03-01");
      story.on("2011-01-17").dailyRun();
      assertThat(story.sent("RenewalDue")).isEmpty();
      story.on("2011-01-18").dailyRun().mailPacket();
    }

    stories.get(0).on("2011-02-18").dailyRun().mailClosure();
    stories.get(1).on("2011-02-01").post("renewal-forms", "{}");
    assertThat(stories.get(1).on("2011-02-18").dailyRun().tasks())
        .containsExactly("RENEW_BY_HAND 2011-02-28");
    giveIowaCare(stories.get(1), "2011-02-18");

    assertThat(stories.get(0).coverage("ana"))
        .containsExactly("STATE_PROGRAM 2010-03-01 2011-02-28");
    assertThat(stories.get(1).dailyRun().renewal("ana")).isEqualTo("RENEWED_BY_FORM");
    assertThat(stories.get(1).of("ana", "renewalDue")).isEqualTo("2012-02-29");
  }

  @Test
  void theMonthsFiguresAddUp() {
    List<Story> stories =
        Stream.generate(() -> approved("RI", APPLIED, member(ana(900))).on(START))
            .limit(6)
            .toList();
    stories.get(0).income("ana", 900).dailyRun();
    stories.subList(1, 5).forEach(story -> story.dailyRun().mailPacket());
    stories.get(1).post("renewal-forms", "{}");
    stories.get(2).post("renewal-forms", "{'people': [%s]}".formatted(ana(4000)));
    stories.get(2).mailClosure();
    stories.get(3).on(AFTER_DEADLINE).dailyRun().mailClosure();
    stories.get(4).on(AFTER_DEADLINE).dailyRun();

    assertThat(
            as("supervisor")
                .accept("text/csv")
                .get("/v1/renewal-reports/RI/2026-11")
                .asString()
                .lines())
        .containsExactly(
            "state,month,due,renewedExParte,renewedByForm,closedIneligible,closedProcedural,closedOtherwise,pending",
            "RI,2026-11,6,1,1,1,1,0,2");
  }

  @Test
  void dataThatComesBeforeTheLastDayLiftsAClosureForPaperwork() {
    Story story = lapsed("OH").on("2026-10-15").income("ana", 900).dailyRun().dailyRun();

    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.renewal("ana")).isEqualTo("RENEWED_EX_PARTE");
    assertThat(lapsed("PA").on("2026-10-15").income("ana", 900).dailyRun().coverage("ana"))
        .containsExactly(ENDED);
  }

  @Test
  void aReportedLossOfWagesStopsAChildsMoveToChip() {
    Story story = family("PA", "2019-02-10").on(START).income("ana", 3900).dailyRun().mailPacket();
    story.on(AFTER_DEADLINE).dailyRun().mailClosure();

    story
        .on("2026-10-20")
        .post("changes", "{'occurredOn': '2026-10-20', 'people': [%s]}".formatted(ana(0)));
    story.dailyRun().on("2026-10-21").dailyRun();

    assertThat(story.coverage("kid")).containsExactly(OPEN);
    assertThat(story.sent("RenewalDue")).hasSize(2);
  }

  @Test
  void aLateFormThatLacksSomethingIsToldSoAndCanBeCompletedAfterThe90Days() {
    Story story = lapsed("OH").on("2027-02-20");

    story.post(
        "renewal-forms",
        "{'missing': [{'person': 'ana', 'kind': 'INCOME', 'detail': 'August pay stub'}]}");
    story.on("2027-03-05").post("renewal-forms", "{}");

    assertThat(story.last("InformationRequested").getList("inquiry.items.detail"))
        .containsExactly("August pay stub");
    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  /** She turns 65 in December, and from January her resources matter. */
  @Test
  void aLateFormThatNeedsAFactGivesTheMonthsItCanAndResumesOnTheAnswer() {
    String before =
        "{'ref': 'ana', 'birthDate': '1961-12-20', 'citizenship': 'CITIZEN', %s 'incomes': [{'type': 'WAGES', 'amount': 900, 'frequency': 'MONTHLY'}]}";
    Story story =
        approved("OH", APPLIED, member(before.formatted(""))).on(START).dailyRun().mailPacket();
    story.on(AFTER_DEADLINE).dailyRun().mailClosure().on("2027-02-20").post("renewal-forms", "{}");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2025-12-01 2026-12-31");

    story
        .on("2027-03-05")
        .post("changes", "{'people': [%s]}".formatted(before.formatted("'resources': [],")));
    story.post(
        "information-requests/"
            + story.last("InformationRequested").getString("inquiry.requestId")
            + "/answer",
        "{}");
    story.dailyRun();

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2025-12-01 2026-12-31", "MEDICAID 2027-01-01 null");
  }

  @Test
  void marylandsReturnedApplicationOpensTheNextSpendDownPeriod() {
    Story story = approved("MD", "2026-01-05", member(SpendDownTest.aged(1500, "")));
    story
        .on("2026-02-01")
        .post(
            "medical-bills",
            "{'person': 'ana', 'provider': {'name': 'Clinic', 'address': %s}, 'serviceDate': '2026-02-01', 'amount': 9000}"
                .formatted(Story.ADDRESS));

    story.on("2026-05-01").dailyRun().mailPacket().on("2026-05-20").post("renewal-forms", "{}");

    assertThat(story.get("spend-downs").getList("items.start"))
        .containsExactly("2026-01-01", "2026-07-01");
  }

  @Test
  void twoJobsThatASourceReportsOnDifferentDaysAddUp() {
    Story story = approved("OH", APPLIED, member(ana(900)));
    story
        .on("2026-08-14")
        .evidence("ana", "'kind': 'INCOME', 'monthlyAmount': 1500, 'payer': 'Elm Diner'");
    story
        .on("2026-08-15")
        .evidence("ana", "'kind': 'INCOME', 'monthlyAmount': 1400, 'payer': 'Oak\u00a0Mill'");
    story
        .on("2026-08-16")
        .evidence("ana", "'kind': 'INCOME', 'monthlyAmount': 1500, 'payer': 'Oak Mill'");

    assertThat(story.on(START).dailyRun().last("RenewalDue").getDouble("people[0].foundIncome"))
        .isEqualTo(3000);
  }

  @Test
  void pennsylvaniaGivesALoneChipChildNoSecondReview() {
    Story story =
        approved("PA", APPLIED, member(ana(3250, "'applying': false,")), member(kid("2019-02-10")));

    story
        .on(START)
        .dailyRun()
        .mailPacket()
        .on(AFTER_DEADLINE)
        .income("ana", 3250)
        .dailyRun()
        .mailClosure();

    assertThat(story.coverage("kid")).containsExactly("CHIP 2025-12-01 2026-11-30");
  }

  @Test
  void pennsylvaniaReviewsACaseWithSeveralRecipientsAgainBeforeClosing() {
    Story story = family("PA", "2021-02-10").on(START).dailyRun().mailPacket();

    story.on(AFTER_DEADLINE).income("ana", 2705).dailyRun().mailClosure();

    assertThat(story.coverage("ana")).containsExactly(ENDED);
    assertThat(story.of("kid", "renewalDue")).isEqualTo("2027-11-30");
  }

  /**
   * The manual's closures of May 31, 2001 and January 31, 2002, in years that have income tables.
   */
  @ParameterizedTest
  @CsvSource({"2025-06-09, 2026-03-02, 2026-09-30", "2025-02-10, 2025-11-03, 2026-05-31"})
  void aLateFormAfterMay31OrJanuary31LeavesNoGap(
      LocalDate applied, LocalDate begun, String returned) {
    Story story =
        approved("MD", applied.toString(), member(ana(900)))
            .on(begun.toString())
            .dailyRun()
            .mailPacket();
    story.on(begun.plusDays(31).toString()).dailyRun().mailClosure();

    story.on(returned).post("renewal-forms", "{}");

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID " + applied.withDayOfMonth(1) + " null");
  }

  /** Coverage ends on May 31, and the fourth month after is September. */
  @ParameterizedTest
  @CsvSource({"MD, 2026-09-30, true", "MD, 2026-10-01, false", "OH, 2026-06-10, false"})
  void inMarylandALateAnswerBetweenRenewalsReachesBack(String state, String day, boolean taken) {
    Story story = closedForNoAnswer(state).on(day);

    story.post(
        "information-requests/"
            + story.get("information-requests").getString("items[0].id")
            + "/answer",
        "{}");

    assertThat(story.coverage("ana"))
        .containsExactly(taken ? "MEDICAID 2026-01-01 null" : "MEDICAID 2026-01-01 2026-05-31");
    assertThat(story.of("ana", "renewalDue")).isEqualTo(taken ? "2026-12-31" : null);
  }

  @ParameterizedTest
  @CsvSource({"MD, 2026-09-10, 1", "MD, 2026-10-01, 2", "OH, 2026-08-10, 2"})
  void inMarylandAnApplicationAfterAnUnansweredRequestReachesBack(
      String state, String day, int spans) {
    Story story = closedForNoAnswer(state).on(day);

    story.post("reopenings", "{'appliedOn': '%s'}".formatted(day));
    story.decide();

    assertThat(story.coverage("ana")).hasSize(spans).last().asString().endsWith("null");
    assertThat(story.lastClosure("people[0].reconsidered")).isEqualTo(String.valueOf(spans == 1));
  }

  @Test
  void billsOnFileDoNotMeetARenewalsSpendDownBeforeItsClosureIsMailed() {
    Story story =
        approved("MD", APPLIED, member(SpendDownTest.aged(900, "")))
            .on(START)
            .dailyRun()
            .mailPacket();
    story
        .on("2026-09-10")
        .post(
            "medical-bills",
            "{'person': 'ana', 'provider': {'name': 'Clinic', 'address': %s}, 'serviceDate': '2026-09-10', 'amount': 9000, 'unpaid': true}"
                .formatted(Story.ADDRESS));

    story.post("renewal-forms", "{'people': [%s]}".formatted(SpendDownTest.aged(1500, "")));

    assertThat(story.sent("SpendDownMet")).isEmpty();
    assertThat(story.mailClosure().sent("SpendDownMet")).hasSize(1);
  }

  /** $1,500 less $20 is $1,130 over Maryland's $350, in January and in February. */
  @Test
  void aLateFormTellsOfTheSpendDownOfItsMonthsAndBillsOnFileMeetIt() {
    Story story =
        approved("MD", APPLIED, member(SpendDownTest.aged(900, "")))
            .on(START)
            .dailyRun()
            .mailPacket();
    story.on(AFTER_DEADLINE).dailyRun().mailClosure().on("2027-01-20");
    SpendDownTest.bill(story, "ana", "Clinic", "2027-01-20", 9000);

    story
        .on("2027-03-10")
        .post(
            "renewal-forms",
            "{'people': [%s], 'earlier': [{'from': '2027-01-01', 'people': [%s]}]}"
                .formatted(SpendDownTest.aged(900, ""), SpendDownTest.aged(1500, "")));

    assertThat(story.sent("CaseDecided"))
        .filteredOn(
            letter -> !letter.getList("results.people.monthsNotCovered.flatten()").isEmpty())
        .singleElement()
        .extracting(letter -> letter.getString("results.people[0].reasons.text"))
        .asString()
        .contains("$2,260.00, for January 1, 2027 through February 28, 2027");
    assertThat(story.coverage("ana"))
        .containsExactly(
            "MEDICAID 2025-12-01 2026-12-31",
            "MEDICAID 2027-01-20 2027-02-28",
            "MEDICAID 2027-03-01 null");
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 0"})
  void aPacketThatDataMakesNeedlessIsCalledBackUnlessItWasMailed(boolean mailed, int calls) {
    Story story = approved("OH", APPLIED, member(ana(900))).on(START).dailyRun();
    String packet = story.last("RenewalDue").getString("inquiry.requestId");
    if (mailed) {
      story.mail(packet);
    }

    story.on("2026-09-02").income("ana", 900).dailyRun().dailyRun();

    assertThat(story.sent("InquiryEnded"))
        .hasSize(calls)
        .allMatch(ended -> ended.getString("requestId").equals(packet));
  }

  @Test
  void aRequestThatIsAnsweredBeforeItsMailingIsCalledBack() {
    Story story = approved("OH", APPLIED, member(ana(900)));
    String request = story.post("information-requests", ASK_INCOME).get("id");

    story.post("information-requests/" + request + "/answer", "{}");

    assertThat(story.last("InquiryEnded").getString("requestId")).isEqualTo(request);
  }

  @Test
  void aLateAnswerDoesNotUndoAMoveOutOfTheState() {
    Story story = approved("MD", "2026-01-05", member(ana(900))).on("2026-04-10");
    String request = story.post("information-requests", ASK_INCOME).get("id");
    story.mail(request).on("2026-05-12").mail(story.close("MOVED_OUT_OF_STATE"));
    story.mail(story.close("INFORMATION_NOT_PROVIDED"));

    story.on("2026-06-10").post("information-requests/" + request + "/answer", "{}");

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-05-31");
  }

  private static Story closedForNoAnswer(String state) {
    Story story = approved(state, "2026-01-05", member(ana(900))).on("2026-04-10");
    story.mail(story.post("information-requests", ASK_INCOME).get("id")).on("2026-05-12");
    return story.mail(story.close("INFORMATION_NOT_PROVIDED"));
  }

  private static void giveIowaCare(Story story, String start) {
    String id =
        story
            .post(
                "manual-decisions",
                "{'reason': 'IowaCare', 'people': [{'ref': 'ana', 'program': 'STATE_PROGRAM', 'category': 'ADULT', 'start': '%s', 'explanation': 'Income is within the limit.', 'citation': '441 IAC 92'}]}"
                    .formatted(start))
            .get("id");
    ok(
        story
            .by("supervisor")
            .body("{}")
            .post("/v1/cases/" + story.id + "/manual-decisions/" + id + "/approval"));
  }

  private static Story awaitingForm(String state) {
    return approved(state, APPLIED, member(ana(900))).on(START).dailyRun().mailPacket();
  }

  private static Story lapsed(String state) {
    return awaitingForm(state).on(AFTER_DEADLINE).dailyRun().mailClosure();
  }

  private static Story family(String state, String born) {
    return approved(state, APPLIED, member(ana(1900)), member(kid(born)));
  }

  private static String kid(String born) {
    return "{'ref': 'kid', 'birthDate': '%s', 'citizenship': 'CITIZEN', 'parents': ['ana']}"
        .formatted(born);
  }

  private static String disabled(String ref, String born, int benefit) {
    return "{'ref': '%s', 'birthDate': '%s', 'citizenship': 'CITIZEN', 'disabled': true, 'medicare': true, 'resources': [], 'ssiHistory': {'received': false}, 'incomes': [{'type': 'SOCIAL_SECURITY', 'amount': %d, 'frequency': 'MONTHLY'}]}"
        .formatted(ref, born, benefit);
  }
}
