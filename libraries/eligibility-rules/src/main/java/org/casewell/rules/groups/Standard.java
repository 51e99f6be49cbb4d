package org.casewell.rules.groups;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.policy.Figure;
import org.casewell.policy.Setting;
import org.casewell.rules.income.Budget;
import org.casewell.rules.income.Rate;
import org.casewell.rules.tables.IncomeLimit;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.tables.SizeTable;
import org.jspecify.annotations.Nullable;

/**
 * A group's income limit in dollars for one household. Where it differs by area and the area is not
 * known, it is a range: income passes at or under the lowest and fails over the highest.
 */
record Standard(Rate lowest, Rate highest, LocalDate from) {

  /** The standard with {@code points} percent of the guideline added. */
  static Standard of(
      Applicant applicant, Setting<IncomeLimit> setting, Budget budget, BigDecimal points) {
    Figure<IncomeLimit> figure = applicant.policy().figure(setting);
    List<BigDecimal> yearly = yearlyAmounts(figure.value(), budget, applicant.person().area());
    BigDecimal allowance = budget.guideline().multiply(points).movePointLeft(2);
    boolean roundUp = applicant.policy().get(Settings.ROUND_LIMITS_UP);
    var lowest = new Rate(yearly.get(0).add(allowance));
    var highest = new Rate(yearly.get(yearly.size() - 1).add(allowance));
    return roundUp
        ? new Standard(lowest.roundedUpToDollar(), highest.roundedUpToDollar(), figure.from())
        : new Standard(lowest, highest, figure.from());
  }

  /** The amounts that could apply, from least to most. */
  private static List<BigDecimal> yearlyAmounts(
      IncomeLimit limit, Budget budget, @Nullable String area) {
    if (limit instanceof IncomeLimit.Percent percent) {
      return List.of(budget.guideline().multiply(percent.percent()).movePointLeft(2));
    }
    if (limit instanceof IncomeLimit.Dollars dollars) {
      return List.of(dollars.yearly().forSize(budget.size()));
    }
    Map<String, SizeTable> areas = ((IncomeLimit.ByArea) limit).yearly();
    SizeTable known = area == null ? null : areas.get(area);
    return (known != null ? Stream.of(known) : areas.values().stream())
        .map(table -> table.forSize(budget.size()))
        .sorted()
        .toList();
  }
}
