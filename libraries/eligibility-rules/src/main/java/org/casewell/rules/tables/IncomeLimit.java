package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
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

  /** Reads {@code none}, or a mapping with one of percent, monthly, yearly and byArea. */
  static IncomeLimit read(YamlValue value) {
    if (value.is("none")) {
      return new NotOffered();
    }
    if (value.withKeys("percent", "monthly", "yearly", "byArea").entries().size() != 1) {
      throw value.fault("expected none, or exactly one of percent, monthly, yearly, byArea");
    }
    if (value.find("percent").isPresent()) {
      return new Percent(value.get("percent").number());
    }
    if (value.find("byArea").isEmpty()) {
      return new Dollars(yearlyTable(value));
    }
    var areas = new TreeMap<String, SizeTable>();
    for (YamlValue.Entry area : value.get("byArea").entries()) {
      areas.put(area.key().text(), yearlyTable(area.value().withKeys("monthly", "yearly")));
    }
    if (areas.isEmpty()) {
      throw value.fault("'byArea' needs at least one area");
    }
    return new ByArea(Collections.unmodifiableMap(areas));
  }

  private static SizeTable yearlyTable(YamlValue value) {
    return value
        .find("monthly")
        .map(monthly -> SizeTable.read(monthly).times(BigDecimal.valueOf(12)))
        .orElseGet(() -> SizeTable.read(value.get("yearly")));
  }
}
