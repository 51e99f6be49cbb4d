package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.casewell.policy.Range;
import org.casewell.policy.YamlValue;

/** A group's income standard, without the 5-point disregard. */
public sealed interface IncomeLimit {

  /** The state does not have the group. */
  record NotOffered() implements IncomeLimit {}

  /** A percentage of the poverty guideline. */
  record Percent(BigDecimal percent) implements IncomeLimit {}

  /** Yearly dollars by household size. */
  record Dollars(SizeTable yearly) implements IncomeLimit {}

  /** Yearly dollars by household size and by the area of the state. */
  record ByArea(Map<String, SizeTable> yearly) implements IncomeLimit {}

  /** Reads a limit of a group that states cover to the poverty line and beyond. */
  static IncomeLimit read(YamlValue value) {
    return read(value, Range.percent(45, 1_000), 450, 12_500);
  }

  /**
   * Reads a limit that may be a small part of the guideline, as many states' limits for parents
   * are.
   */
  static IncomeLimit readLow(YamlValue value) {
    return read(value, Range.percent(5, 1_000), 60, 5_000);
  }

  /** Reads {@code none}, or a mapping with one of percent, monthly, yearly and byArea. */
  private static IncomeLimit read(
      YamlValue value, Range percent, int leastMonthly, int mostMonthly) {
    if (value.is("none")) {
      return new NotOffered();
    }
    if (value.withKeys("percent", "monthly", "yearly", "byArea").entries().size() != 1) {
      throw value.fault("expected none, or exactly one of percent, monthly, yearly, byArea");
    }
    if (value.find("percent").isPresent()) {
      return new Percent(value.get("percent").number(percent));
    }
    if (value.find("byArea").isEmpty()) {
      return new Dollars(yearlyTable(value, leastMonthly, mostMonthly));
    }
    var areas = new TreeMap<String, SizeTable>();
    for (YamlValue.Entry area : value.get("byArea").entries()) {
      areas.put(
          area.key().text(),
          yearlyTable(area.value().withKeys("monthly", "yearly"), leastMonthly, mostMonthly));
    }
    if (areas.isEmpty()) {
      throw value.fault("'byArea' needs at least one area");
    }
    return new ByArea(Collections.unmodifiableMap(areas));
  }

  private static SizeTable yearlyTable(YamlValue value, int leastMonthly, int mostMonthly) {
    return value
        .find("monthly")
        .map(
            monthly ->
                SizeTable.read(monthly, Range.monthly(leastMonthly, mostMonthly))
                    .times(BigDecimal.valueOf(12)))
        .orElseGet(
            () ->
                SizeTable.read(
                    value.get("yearly"), Range.yearly(12 * leastMonthly, 12 * mostMonthly)));
  }
}
