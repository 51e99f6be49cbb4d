package org.casewell.rules.income;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Deduction;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.Settings;

/** Places incomes and deductions in the month and the year being decided. */
public final class IncomeCalendar {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Policy policy;
  private final YearMonth month;
  private final YearMonth applicationMonth;

  /** An undated one-time amount falls in the month of {@code appliedOn}. */
  public IncomeCalendar(Policy policy, LocalDate appliedOn) {
    this.policy = policy;
    this.month = YearMonth.from(policy.date());
    this.applicationMonth = YearMonth.from(appliedOn);
  }

  public Policy policy() {
    return policy;
  }

  /** 42 CFR 435.603(e)(1): a lump sum counts only in the month it is received. */
  Rate thisMonth(Income income) {
    boolean received =
        income.frequency() == Frequency.ONCE
            ? receivedIn(income).equals(month)
            : income.runsIn(month);
    return received ? rate(income.amount(), income.frequency()) : Rate.NONE;
  }

  /** A person's income of some kinds this month, to the cent. */
  public BigDecimal monthly(Person person, Predicate<IncomeType> kinds) {
    return rateOf(person, kinds).monthly();
  }

  /** The same before it is rounded. */
  public Rate rateOf(Person person, Predicate<IncomeType> kinds) {
    Rate total = Rate.NONE;
    for (Income income : person.incomes()) {
      total = kinds.test(income.type()) ? total.plus(thisMonth(income)) : total;
    }
    return total;
  }

  public boolean receives(Person person, IncomeType type) {
    for (Income income : person.incomes()) {
      if (income.type() == type && thisMonth(income).exceeds(Rate.NONE)) {
        return true;
      }
    }
    return false;
  }

  Rate thisMonth(Deduction deduction) {
    boolean paid = deduction.frequency() != Frequency.ONCE || applicationMonth.equals(month);
    return paid ? rate(deduction.amount(), deduction.frequency()) : Rate.NONE;
  }

  BigDecimal thisYear(Income income) {
    if (income.frequency() == Frequency.ONCE) {
      return receivedIn(income).getYear() == month.getYear() ? income.amount() : ZERO;
    }
    BigDecimal yearly = rate(income.amount(), income.frequency()).yearly();
    if (!income.dated()) {
      return yearly;
    }
    long months =
        IntStream.rangeClosed(1, 12).mapToObj(month::withMonth).filter(income::runsIn).count();
    return yearly.multiply(BigDecimal.valueOf(months)).divide(Rate.TWELVE, 2, RoundingMode.HALF_UP);
  }

  BigDecimal thisYear(Deduction deduction) {
    return deduction.frequency() == Frequency.ONCE
        ? deduction.amount()
        : rate(deduction.amount(), deduction.frequency()).yearly();
  }

  /** This month's equal share of a one-time amount that is spread over several months. */
  Rate shareThisMonth(Income income, int months) {
    long since = ChronoUnit.MONTHS.between(receivedIn(income), month);
    return since < 0 || since >= months
        ? Rate.NONE
        : rate(
            income.amount().divide(BigDecimal.valueOf(months), 2, RoundingMode.DOWN),
            Frequency.MONTHLY);
  }

  private YearMonth receivedIn(Income income) {
    return requireNonNullElse(income.receivedIn(), applicationMonth);
  }

  private Rate rate(BigDecimal amount, Frequency frequency) {
    BigDecimal timesAYear =
        switch (frequency) {
          case WEEKLY -> policy.get(Settings.WEEKS_A_YEAR);
          case BIWEEKLY -> policy.get(Settings.WEEKS_A_YEAR).multiply(HALF);
          case SEMIMONTHLY -> BigDecimal.valueOf(24);
          case MONTHLY, ONCE -> Rate.TWELVE;
          case QUARTERLY -> BigDecimal.valueOf(4);
          case YEARLY -> BigDecimal.ONE;
        };
    return new Rate(amount.multiply(timesAYear));
  }
}
