package org.casewell.rules.income;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import org.casewell.rules.facts.Deduction;
import org.casewell.rules.facts.DeductionType;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.FilingThresholds;
import org.casewell.rules.tables.Settings;

/** Whether a dependant's income for the year makes them file a return: 26 USC 6012(a)(1). */
record FilingRequirement(boolean mustFile, BigDecimal earned, BigDecimal unearned) {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  static FilingRequirement of(Person person, IncomeCalendar calendar) {
    FilingThresholds thresholds = calendar.policy().get(Settings.FILING_THRESHOLDS);
    var year = new EnumMap<IncomeType.Treatment, BigDecimal>(IncomeType.Treatment.class);
    person
        .incomes()
        .forEach(
            income ->
                year.merge(income.type().treatment(), calendar.thisYear(income), BigDecimal::add));
    BigDecimal wages = year.getOrDefault(IncomeType.Treatment.EARNED, ZERO);
    for (Deduction deduction : person.deductions()) {
      if (deduction.type() == DeductionType.PRE_TAX_CONTRIBUTION) {
        wages = wages.subtract(calendar.thisYear(deduction)).max(ZERO);
      }
    }
    BigDecimal business = year.getOrDefault(IncomeType.Treatment.BUSINESS, ZERO).max(ZERO);
    BigDecimal earned = wages.add(business);
    BigDecimal other = year.getOrDefault(IncomeType.Treatment.UNEARNED, ZERO).max(ZERO);
    BigDecimal unearned =
        other.add(
            taxableSocialSecurity(
                year.getOrDefault(IncomeType.Treatment.SOCIAL_SECURITY, ZERO),
                earned.add(other).add(year.getOrDefault(IncomeType.Treatment.UNTAXED, ZERO)),
                thresholds));
    BigDecimal standardDeduction =
        earned.add(thresholds.earnedAddition()).max(thresholds.unearned()).min(thresholds.earned());
    boolean mustFile =
        unearned.compareTo(thresholds.unearned()) > 0
            || earned.add(unearned).compareTo(standardDeduction) > 0
            || business.compareTo(thresholds.selfEmployment()) >= 0;
    return new FilingRequirement(
        mustFile,
        earned.setScale(2, RoundingMode.HALF_UP),
        unearned.setScale(2, RoundingMode.HALF_UP));
  }

  /** 26 USC 86(a)(1). Its second tier starts far above every filing threshold. */
  private static BigDecimal taxableSocialSecurity(
      BigDecimal benefits, BigDecimal otherIncome, FilingThresholds thresholds) {
    BigDecimal excess =
        otherIncome.add(benefits.multiply(HALF)).subtract(thresholds.socialSecurityBase());
    return excess.min(benefits).max(ZERO).multiply(HALF);
  }
}
