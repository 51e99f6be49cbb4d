package org.casewell.rules.tables;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.casewell.policy.Range;
import org.casewell.policy.YamlValue;

/**
 * A program's premiums.
 *
 * @param graceDays days after the due date before an unpaid premium leads to a closure
 * @param hardship whether a member may declare hardship in place of paying
 * @param table by rising income; empty where the worker gives the amount
 */
public record PremiumPlan(int graceDays, boolean hardship, List<Band> table) {
  /** The premium of each member from a percentage of the guideline on, and the most for a case. */
  public record Band(BigDecimal fromPercent, BigDecimal monthly, BigDecimal familyMost) {}

  /** 42 CFR 447.55(b)(2) allows no closure before 60 days, and 457.570 none before 30. */
  static PremiumPlan read(YamlValue value) {
    value.withKeys("graceDays", "hardship", "table");
    List<Band> table =
        value.find("table").stream()
            .flatMap(bands -> bands.items().stream())
            .map(band -> band.withKeys("fromPercent", "monthly", "familyMost"))
            .map(
                band ->
                    new Band(
                        band.get("fromPercent").number(Range.percent(10, 1_000).orZero()),
                        cents(band.get("monthly"), 750),
                        cents(band.get("familyMost"), 9_999)))
            .sorted(comparing(Band::fromPercent))
            .toList();
    return new PremiumPlan(
        value.get("graceDays").wholeNumber(30, 365), value.get("hardship").flag(), table);
  }

  private static BigDecimal cents(YamlValue value, int most) {
    return value.number(Range.monthly(0.5, most).orZero()).setScale(2, RoundingMode.DOWN);
  }

  /** The table's amount for a member, after so many others on the case who pay by it. */
  public BigDecimal amount(BigDecimal percentOfPoverty, int others) {
    return table.stream()
        .filter(band -> band.fromPercent().compareTo(percentOfPoverty) <= 0)
        .reduce((lower, higher) -> higher)
        .map(
            band ->
                band.familyMost()
                    .subtract(band.monthly().multiply(BigDecimal.valueOf(others)))
                    .min(band.monthly())
                    .max(ZERO))
        .orElse(ZERO)
        .setScale(2);
  }
}
