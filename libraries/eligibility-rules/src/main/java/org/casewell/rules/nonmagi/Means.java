package org.casewell.rules.nonmagi;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.casewell.policy.Policy;
import org.casewell.policy.Setting;
import org.casewell.rules.groups.Applicant;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.income.Rate;
import org.casewell.rules.tables.Amounts;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.tables.NeedStandard;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;

/**
 * One applicant's income and resources by SSI's method, and the tests of them. Each test is put in
 * the trace.
 */
final class Means {
  private final Applicant applicant;
  private final Policy policy;
  private final Guideline guideline;
  private final IncomeCalendar calendar;
  private final SsiBudget budget;
  private final SsiBudget.Pooled pooled;
  private final CountableResources resources;

  Means(Applicant applicant, IncomeCalendar calendar, Guideline guideline) {
    this.applicant = applicant;
    this.policy = applicant.trace().policy();
    this.guideline = guideline;
    this.calendar = calendar;
    this.budget =
        new SsiBudget(applicant.member(), applicant.family(), calendar, policy, SsiBudget.CENTS);
    this.pooled = budget.pooled();
    this.resources = CountableResources.of(applicant.member(), budget, policy);
    applicant
        .trace()
        .add(
            Finding.SSI_BUDGET.with(
                pooled.money().earned().setScale(2),
                pooled.money().unearned().setScale(2),
                pooled.deemed().setScale(2),
                pooled.size()));
  }

  SsiBudget budget() {
    return budget;
  }

  SsiBudget.Pooled pooled() {
    return pooled;
  }

  boolean knowsResources() {
    return resources.unknownFor().isEmpty();
  }

  BigDecimal countable(SsiBudget.Pooled income) {
    return income
        .money()
        .countable(policy.get(NonMagiSettings.GENERAL_EXCLUSION), policy, SsiBudget.CENTS);
  }

  BigDecimal countableWithStateDisregard() {
    return pooled
        .money()
        .countable(
            policy.get(NonMagiSettings.AGED_DISREGARD).of(pooled.couple()),
            policy,
            SsiBudget.CENTS);
  }

  /** Countable income after a general exclusion, with no rounding to the cent on the way. */
  Rate unrounded(Function<SsiBudget.Pooled, BigDecimal> exclusion) {
    SsiBudget.Pooled income =
        new SsiBudget(applicant.member(), applicant.family(), calendar, policy, SsiBudget.UNROUNDED)
            .pooled();
    return new Rate(
        income
            .money()
            .countable(exclusion.apply(income), policy, SsiBudget.UNROUNDED)
            .multiply(BigDecimal.valueOf(12)));
  }

  List<BigDecimal> yearlyLimits(NeedStandard standard, int size) {
    return standard.yearly(size, applicant.member().person().area(), policy, guideline);
  }

  /** The limits for the aged, blind and disabled that could apply, from least to most. */
  List<BigDecimal> agedLimits() {
    List<BigDecimal> blind =
        applicant.member().person().blind()
            ? yearlyLimits(policy.get(NonMagiSettings.BLIND_LIMIT), pooled.size())
            : List.of();
    List<BigDecimal> own =
        blind.isEmpty()
            ? yearlyLimits(policy.get(NonMagiSettings.AGED_LIMIT), pooled.size())
            : blind;
    BigDecimal ssi = ssiRate(pooled);
    if (own.isEmpty()) {
      return List.of(ssi);
    }
    return policy.get(NonMagiSettings.SSI_LINK) == NonMagiSettings.SsiLink.STATE_RULES
        ? own
        : own.stream().map(ssi::max).toList();
  }

  BigDecimal ssiRate(SsiBudget.Pooled income) {
    return policy
        .get(NonMagiSettings.SSI_RATE)
        .of(income.couple())
        .multiply(BigDecimal.valueOf(12));
  }

  BigDecimal percentOfGuideline(BigDecimal percent) {
    return new Rate(guideline.yearly(pooled.size()).multiply(percent).movePointLeft(2))
        .roundedUpToDollar()
        .yearly();
  }

  /**
   * Passes at or under the lowest limit and fails over the highest. Between them, the area is
   * needed.
   */
  Step incomeWithin(BigDecimal countable, List<BigDecimal> yearlyLimits, Group group) {
    BigDecimal lowest = new Rate(yearlyLimits.get(0)).monthlyLimit();
    BigDecimal highest = new Rate(yearlyLimits.get(yearlyLimits.size() - 1)).monthlyLimit();
    return applicant
        .trace()
        .add(
            countable.compareTo(lowest) <= 0
                ? Finding.COUNTABLE_WITHIN_LIMIT.in(group, countable, lowest)
                : countable.compareTo(highest) > 0
                    ? Finding.COUNTABLE_OVER_LIMIT.in(group, countable, highest)
                    : Finding.AREA_NEEDED.in(group));
  }

  Step resourcesWithin(Setting<Amounts> limit, Group group) {
    return applicant.trace().add(resources.test(policy.get(limit), group));
  }
}
