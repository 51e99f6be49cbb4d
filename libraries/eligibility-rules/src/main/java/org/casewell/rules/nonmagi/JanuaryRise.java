package org.casewell.rules.nonmagi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.CostOfLivingRise;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.tables.Settings;

/**
 * 42 USC 1396d(p)(2)(D): Social Security rises each January, before the income limits do. Until
 * they have, the Medicare Savings Programs leave the increase out.
 */
public final class JanuaryRise {
  private JanuaryRise() {}

  /**
   * The last day of the policy's year on which the increase is left out. That is the end of the
   * month after the guideline is published, or the day before the state adopts it if that is later.
   * It is empty while the year's guideline is not in the tables.
   */
  public static Optional<LocalDate> lastDay(Policy policy) {
    int year = policy.date().getYear();
    if (policy.figure(Settings.POVERTY_GUIDELINE).from().getYear() < year) {
      return Optional.empty();
    }
    YearMonth published =
        Optional.of(Settings.GUIDELINE_PUBLISHED_ON)
            .filter(policy::has)
            .map(policy::get)
            .filter(day -> day.getYear() == year)
            .map(YearMonth::from)
            .orElse(YearMonth.of(year, 1));
    return Optional.of(
        Collections.max(
            List.of(
                published.plusMonths(1).atEndOfMonth(),
                policy.get(Settings.GUIDELINE_ADOPTED_ON).atYear(year).minusDays(1))));
  }

  /** Whether the increase is left out on the policy's day. */
  public static boolean isLeftOut(Policy policy) {
    return Revision.SECOND.appliesUnder(policy)
        && lastDay(policy).map(last -> !policy.date().isAfter(last)).orElse(true);
  }

  /**
   * The person with this year's increase stated on each benefit where December's facts show it. An
   * amount that has not changed holds no increase. One that changed for another reason too is left
   * to the published percentage.
   */
  public static Person mark(Person now, Person lastDecember, Policy policy) {
    if (!isLeftOut(policy)) {
      return now;
    }
    return now.toBuilder()
        .incomes(
            now.incomes().stream()
                .map(income -> mark(income, lastDecember.incomes(), policy))
                .toList())
        .build();
  }

  private static Income mark(Income income, List<Income> earlier, Policy policy) {
    int year = policy.date().getYear();
    if (!isBenefit(income) || statedIn(year, income).isPresent()) {
      return income;
    }
    BigDecimal expected = byPercentage(income.amount(), year, policy);
    return earlier.stream()
        .filter(
            old ->
                isBenefit(old)
                    && old.frequency() == income.frequency()
                    && old.runsIn(YearMonth.of(year - 1, 12)))
        .map(old -> income.amount().subtract(old.amount()))
        .filter(
            rise ->
                rise.signum() == 0
                    || (rise.signum() > 0
                        && rise.subtract(expected).abs().compareTo(BigDecimal.ONE) <= 0))
        .findFirst()
        .map(rise -> income.toBuilder().costOfLivingRise(new CostOfLivingRise(year, rise)).build())
        .orElse(income);
  }

  /** The monthly dollars of a person's benefits that are left out. */
  static BigDecimal of(Person person, IncomeCalendar calendar, Guideline guideline) {
    Policy policy = calendar.policy();
    if (!isLeftOut(policy)) {
      return BigDecimal.ZERO;
    }
    Person rises =
        person.toBuilder()
            .incomes(
                person.incomes().stream()
                    .filter(JanuaryRise::isBenefit)
                    .map(
                        income ->
                            income.toBuilder().amount(within(income, guideline, policy)).build())
                    .toList())
            .build();
    return calendar.monthly(rises, type -> true);
  }

  /** This year's increase, and that of any earlier year whose guideline the tables still lack. */
  private static BigDecimal within(Income benefit, Guideline guideline, Policy policy) {
    int thisYear = policy.date().getYear();
    BigDecimal left = benefit.amount();
    for (int year = thisYear; year == thisYear || year > guideline.year(); year--) {
      left =
          left.subtract(statedIn(year, benefit).orElse(byPercentage(left, year, policy)))
              .max(BigDecimal.ZERO);
    }
    return benefit.amount().subtract(left);
  }

  /**
   * Social Security rounds a benefit down to the dollar, so the earlier one is found by rounding
   * up.
   */
  private static BigDecimal byPercentage(BigDecimal amount, int year, Policy policy) {
    Figure<BigDecimal> percent =
        policy.on(LocalDate.of(year, 1, 1)).figure(NonMagiSettings.INCREASE);
    if (percent.from().getYear() != year) {
      return BigDecimal.ZERO;
    }
    return amount
        .subtract(
            amount.divide(
                BigDecimal.ONE.add(percent.value().movePointLeft(2)), 0, RoundingMode.CEILING))
        .max(BigDecimal.ZERO);
  }

  private static Optional<BigDecimal> statedIn(int year, Income income) {
    return Optional.ofNullable(income.costOfLivingRise())
        .filter(rise -> rise.year() == year)
        .map(CostOfLivingRise::amount);
  }

  private static boolean isBenefit(Income income) {
    return income.type() == IncomeType.SOCIAL_SECURITY && income.frequency() != Frequency.ONCE;
  }
}
