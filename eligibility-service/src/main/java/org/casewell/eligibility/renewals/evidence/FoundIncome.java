package org.casewell.eligibility.renewals.evidence;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.IncomeCalendar;
import org.jspecify.annotations.Nullable;

/**
 * One person's incomes with what the sources show laid over what was stated.
 *
 * @param verified whether the sources account for every stated income that counts
 * @param total the monthly income that the sources show
 */
public record FoundIncome(List<Income> incomes, boolean verified, BigDecimal total) {
  /**
   * @param typed monthly amounts from sources that know one kind of income
   * @param untyped the amount from sources that do not say
   */
  static FoundIncome of(
      Person stated,
      Map<IncomeType, BigDecimal> typed,
      @Nullable BigDecimal untyped,
      IncomeCalendar calendar) {
    var open = new EnumMap<IncomeType, BigDecimal>(IncomeType.class);
    for (Income income : stated.incomes()) {
      BigDecimal monthly = calendar.monthly(stated, income.type()::equals);
      if (income.type().isMagi()
          && income.frequency() != Frequency.ONCE
          && !typed.containsKey(income.type())
          && monthly.signum() > 0) {
        open.put(income.type(), monthly);
      }
    }
    var found = new EnumMap<IncomeType, BigDecimal>(IncomeType.class);
    found.putAll(typed);
    if (untyped != null) {
      attribute(untyped, open)
          .forEach((type, amount) -> found.merge(type, amount, BigDecimal::max));
    }
    var incomes = new ArrayList<>(stated.incomes());
    incomes.removeIf(one -> found.containsKey(one.type()) && one.frequency() != Frequency.ONCE);
    for (Map.Entry<IncomeType, BigDecimal> one : found.entrySet()) {
      if (one.getValue().signum() > 0) {
        incomes.add(new Income(one.getKey(), one.getValue(), Frequency.MONTHLY, null, null, null));
      }
    }
    boolean verified = !found.isEmpty() && found.keySet().containsAll(open.keySet());
    return new FoundIncome(List.copyOf(incomes), verified, sum(found));
  }

  /**
   * An amount that reaches the stated total accounts for all of it, and a lower one for a person's
   * only income. Otherwise it is taken for wages, because a wage file that shows nothing says
   * nothing of Social Security.
   */
  private static Map<IncomeType, BigDecimal> attribute(
      BigDecimal amount, Map<IncomeType, BigDecimal> stated) {
    IncomeType main =
        stated.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(IncomeType.WAGES);
    BigDecimal surplus = amount.subtract(sum(stated));
    if (surplus.signum() >= 0) {
      var all = new HashMap<>(stated);
      all.merge(main, surplus, BigDecimal::add);
      return all;
    }
    boolean only =
        stated.size() == 1 && (main != IncomeType.SOCIAL_SECURITY || amount.signum() > 0);
    return Map.of(only ? main : IncomeType.WAGES, amount);
  }

  private static BigDecimal sum(Map<IncomeType, BigDecimal> amounts) {
    return amounts.values().stream().reduce(ZERO, BigDecimal::add);
  }
}
