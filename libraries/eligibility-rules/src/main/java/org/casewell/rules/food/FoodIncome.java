package org.casewell.rules.food;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Trace;

/** A food household's income for a month: 7 CFR 273.9(b) and (c), and 273.10(c). */
record FoodIncome(BigDecimal earned, BigDecimal unearned) {
  private static final int MUST_BE_IN_SCHOOL_UNDER = 16;
  private static final int CHILD_UNDER = 18;

  /**
   * An outsider's income is shared equally among all at home, and their own share is left out: 7
   * CFR 273.11(c).
   */
  static FoodIncome of(FoodHousehold household, Trace trace) {
    var totals = new EnumMap<IncomeType, BigDecimal>(IncomeType.class);
    LocalDate day = trace.policy().date();
    for (Person person : household.everyone()) {
      int shares =
          household.outsiders().contains(person) ? household.size() : household.everyone().size();
      for (Income income : person.incomes()) {
        BigDecimal monthly = monthly(income, YearMonth.from(day));
        if (monthly.signum() != 0 && isExcluded(income, person, day)) {
          trace.add(Finding.FOOD_INCOME_EXCLUDED.with(person.ref(), income.type(), monthly));
        } else if (monthly.signum() != 0) {
          BigDecimal counted =
              monthly
                  .multiply(BigDecimal.valueOf(shares))
                  .divide(BigDecimal.valueOf(household.everyone().size()), 2, RoundingMode.HALF_UP);
          trace.add(Finding.FOOD_INCOME_COUNTED.with(person.ref(), income.type(), counted));
          totals.merge(income.type(), counted, BigDecimal::add);
        }
      }
    }
    return from(totals);
  }

  BigDecimal gross() {
    return earned.add(unearned);
  }

  /** 7 CFR 273.11(a)(2)(ii): only a farm's loss comes off other kinds of income. */
  private static FoodIncome from(Map<IncomeType, BigDecimal> totals) {
    BigDecimal earned = ZERO;
    BigDecimal unearned = ZERO;
    for (Map.Entry<IncomeType, BigDecimal> total : totals.entrySet()) {
      BigDecimal amount =
          total.getKey() == IncomeType.FARMING ? total.getValue() : total.getValue().max(ZERO);
      if (total.getKey().isEarned()) {
        earned = earned.add(amount);
      } else {
        unearned = unearned.add(amount);
      }
    }
    return new FoodIncome(
        earned.max(ZERO).setScale(2), unearned.add(earned.min(ZERO)).max(ZERO).setScale(2));
  }

  private static boolean isExcluded(Income income, Person person, LocalDate day) {
    IncomeType type = income.type();
    return type.isEarned()
        ? person.youngerThan(person.student() ? CHILD_UNDER : MUST_BE_IN_SCHOOL_UNDER, day)
        : income.frequency() == Frequency.ONCE
            || type == IncomeType.SCHOLARSHIP
            || type == IncomeType.TRIBAL;
  }

  private static BigDecimal monthly(Income income, YearMonth month) {
    BigDecimal amount = income.amount();
    BigDecimal monthly =
        switch (income.frequency()) {
          case WEEKLY -> amount.multiply(new BigDecimal("4.3"));
          case BIWEEKLY -> amount.multiply(new BigDecimal("2.15"));
          case SEMIMONTHLY -> amount.add(amount);
          case MONTHLY -> amount;
          case QUARTERLY -> amount.divide(BigDecimal.valueOf(3), 2, RoundingMode.HALF_UP);
          case YEARLY -> amount.divide(BigDecimal.valueOf(12), 2, RoundingMode.HALF_UP);
          case ONCE -> month.equals(requireNonNullElse(income.receivedIn(), month)) ? amount : ZERO;
        };
    return income.runsIn(month) ? monthly.setScale(2, RoundingMode.HALF_UP) : ZERO;
  }
}
