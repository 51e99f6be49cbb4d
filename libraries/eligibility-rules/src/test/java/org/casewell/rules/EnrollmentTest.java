package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.junit.jupiter.api.Test;

class EnrollmentTest {

  @Test
  void coverageStartsOnTheFirstOfTheMonthAndIsRenewedAfterTwelve() {
    Award award = award("2026-06-15", false, "{a: {age: 30}}");

    assertThat(spans(award)).containsExactly("MEDICAID ADULT 2026-06-01 null");
    assertThat(award.renewalDue()).isEqualTo("2027-05-31");
  }

  @Test
  void aStateMayStartItOnTheDayOfApplication() {
    Engine engine =
        Fixtures.engineWith(
            "PA",
            "coverage.startsFirstOfMonth: {from: 2020-01-01, value: false, source: this test}");

    assertThat(
            spans(
                Enrollment.decide(
                        engine, Fixtures.application("PA", "2026-06-15", "{a: {age: 30}}"), false)
                    .awards()
                    .get(0)))
        .containsExactly("MEDICAID ADULT 2026-06-15 null");
  }

  @Test
  void nobodyIsCoveredBeforeBirthAndADeemedNewbornIsCoveredFromIt() {
    assertThat(spans(award("2026-06-15", true, "{a: {birthDate: 2026-06-09}}")))
        .containsExactly("MEDICAID CHILD 2026-06-09 null");
    assertThat(spans(award("2026-06-15", true, "{a: {birthDate: 2026-04-20}}")))
        .containsExactly("MEDICAID CHILD 2026-04-20 null");
    assertThat(
            spans(
                award(
                    "2026-06-15",
                    false,
                    "{a: {birthDate: 2026-01-09, motherCoveredBy: MEDICAID}}")))
        .containsExactly("MEDICAID DEEMED_NEWBORN 2026-01-09 null");
  }

  @Test
  void eachRetroactiveMonthIsDecidedOnItsOwnIncome() {
    Award award =
        award(
            "2026-06-15",
            true,
            "{a: {age: 30, incomes: [{type: WAGES, amount: 20000, frequency: ONCE, receivedIn: 2026-04}]}}");

    assertThat(spans(award))
        .containsExactly("MEDICAID ADULT 2026-03-01 2026-03-31", "MEDICAID ADULT 2026-05-01 null");
    assertThat(award.renewalDue()).isEqualTo("2027-05-31");
  }

  @Test
  void aMonthCountsWhenTheRulesWereMetAtItsStart() {
    assertThat(spans(award("TX", "2026-06-15", true, "{a: {birthDate: 2007-04-10}}")))
        .containsExactly("MEDICAID CHILD 2026-03-01 2026-04-30");
  }

  @Test
  void monthsBeforeAPregnancyAreNotMonthsOfPregnancy() {
    assertThat(
            spans(
                award(
                    "TX",
                    "2026-06-15",
                    true,
                    "{a: {age: 30, pregnancy: {babies: 1, dueDate: 2027-02-15}}}")))
        .containsExactly("MEDICAID PREGNANT 2026-05-01 null");
  }

  @Test
  void aDeemedNewbornIsReviewedInTheMonthOfTheFirstBirthday() {
    assertThat(
            award("2026-06-15", false, "{a: {birthDate: 2025-07-01, motherCoveredBy: MEDICAID}}")
                .renewalDue())
        .isEqualTo("2026-07-31");
  }

  @Test
  void chipDoesNotReachBack() {
    assertThat(spans(award("2026-06-15", true, "{a: {age: 10, wages: 3000}}")))
        .containsExactly("CHIP CHILD 2026-06-01 null");
  }

  /** Public Law 119-21, section 71112. */
  @Test
  void from2027TheAdultGroupHasOneMonthAndOthersTwo() {
    assertThat(spans(award("2026-12-31", true, "{a: {age: 30}}")))
        .containsExactly("MEDICAID ADULT 2026-09-01 null");
    assertThat(spans(award("2027-01-01", true, "{a: {age: 30, wages: 900}}")))
        .containsExactly("MEDICAID ADULT 2026-12-01 null");
    assertThat(spans(award("2027-01-01", true, "{a: {age: 10}}")))
        .containsExactly("MEDICAID CHILD 2026-11-01 null");
  }

  /** 42 USC 1396a(e)(8). */
  @Test
  void qmbStartsAfterTheMonthOfTheDecisionAndNeverReachesBack() {
    Application facts = Fixtures.application("TX", "2027-03-20", retiree("1950-07-07", 1200));
    Award award =
        Enrollment.decide(Fixtures.ENGINE, facts, true, List.of(), LocalDate.of(2027, 4, 12))
            .awards()
            .get(0);
    assertThat(spans(award)).containsExactly("QMB MEDICARE_SAVINGS 2027-05-01 null");
    assertThat(award.earlierMonths()).hasSize(2).noneMatch(Award.EarlierMonth::covered);
  }

  /** 42 USC 1396a(a)(34); two months from 2027. */
  @Test
  void slmbReachesBack() {
    assertThat(spans(award("TX", "2026-06-10", true, retiree("1950-07-07", 1450))))
        .containsExactly("SLMB MEDICARE_SAVINGS 2026-03-01 null");
    assertThat(spans(award("TX", "2026-12-15", true, retiree("1950-07-07", 1450))))
        .containsExactly("SLMB MEDICARE_SAVINGS 2026-09-01 null");
    assertThat(spans(award("TX", "2027-03-20", true, retiree("1950-07-07", 1450))))
        .containsExactly("SLMB MEDICARE_SAVINGS 2027-01-01 null");
    assertThat(spans(award("TX", "2026-06-10", false, retiree("1950-07-07", 1450))))
        .containsExactly("SLMB MEDICARE_SAVINGS 2026-06-01 null");
  }

  @Test
  void qiReachesBackOnlyToJanuary() {
    assertThat(spans(award("TX", "2026-02-10", true, retiree("1950-07-07", 1700))))
        .containsExactly("QI MEDICARE_SAVINGS 2026-01-01 null");
  }

  @Test
  void slmbDoesNotStartBeforeMedicare() {
    assertThat(spans(award("TX", "2026-06-10", true, retiree("1961-05-20", 1450))))
        .containsExactly("SLMB MEDICARE_SAVINGS 2026-05-01 null");
  }

  /** SLMB is for income over the guideline, and April's is under it. */
  @Test
  void aMonthAtQmbsLevelIsNotCoveredAsSlmb() {
    String people =
        "{a: {age: 75, medicare: true, resources: [], incomes: [{type: PENSION, amount: 1200, frequency: MONTHLY}, {type: GIFT, amount: 250, frequency: ONCE, receivedIn: 2026-03}, {type: RENTAL, amount: 250, frequency: MONTHLY, from: 2026-05}]}}";
    assertThat(spans(award("TX", "2026-06-10", true, people)))
        .containsExactly(
            "SLMB MEDICARE_SAVINGS 2026-03-01 2026-03-31", "SLMB MEDICARE_SAVINGS 2026-05-01 null");
  }

  /** 42 CFR 435.909(b). */
  @Test
  void aDeemedQmbStartsTheNextMonthBesideMedicaid() {
    assertThat(
            spans(
                award(
                    "TX",
                    "2027-06-01",
                    false,
                    "{a: {age: 65, medicare: true, premiumFreePartA: true, assistance: [I]}}")))
        .containsExactly("MEDICAID SSI 2027-06-01 null", "QMB MEDICARE_SAVINGS 2027-07-01 null");
  }

  @Test
  void oneSsiPaymentWithNoMonthDoesNotCoverEarlierMonths() {
    assertThat(
            spans(
                award(
                    "TX",
                    "2026-06-15",
                    true,
                    "{a: {age: 40, incomes: [{type: SSI, amount: 994, frequency: ONCE}]}}")))
        .containsExactly("MEDICAID SSI 2026-06-01 null");
  }

  private static String retiree(String born, int benefit) {
    return "{a: {birthDate: %s, medicare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: %d, frequency: MONTHLY}]}}"
        .formatted(born, benefit);
  }

  private static Award award(String appliedOn, boolean retroactive, String people) {
    return award("PA", appliedOn, retroactive, people);
  }

  private static Award award(String state, String appliedOn, boolean retroactive, String people) {
    return Enrollment.decide(
            Fixtures.ENGINE, Fixtures.application(state, appliedOn, people), retroactive)
        .awards()
        .get(0);
  }

  private static List<String> spans(Award award) {
    return award.coverage().stream()
        .map(days -> days.program() + " " + days.category() + " " + days.start() + " " + days.end())
        .toList();
  }
}
