package org.casewell.rules.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.policy.Range;
import org.casewell.policy.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * An income limit of the non-MAGI groups, by the size of the unit.
 *
 * @param byArea figures that take the place of {@code sizes} in some parts of the state
 */
public record NeedStandard(
    Unit unit, List<BigDecimal> sizes, Map<String, List<BigDecimal>> byArea) {
  /** What the figures are. NONE and SSI have none. */
  public enum Unit {
    NONE,
    SSI,
    PERCENT,
    MONTHLY,
    SIX_MONTHS
  }

  private static final Map<String, Unit> KEYS =
      Map.of("percent", Unit.PERCENT, "monthly", Unit.MONTHLY, "sixMonths", Unit.SIX_MONTHS);

  static NeedStandard read(YamlValue value) {
    if (value.is("none") || value.is("ssi")) {
      return new NeedStandard(value.oneOf(Unit.class), List.of(), Map.of());
    }
    List<YamlValue.Entry> figures =
        value.withKeys("percent", "monthly", "sixMonths", "byArea").entries().stream()
            .filter(entry -> KEYS.containsKey(entry.key().text()))
            .toList();
    if (figures.size() != 1) {
      throw value.fault("expected none, ssi, or exactly one of percent, monthly, sixMonths");
    }
    Unit unit = requireNonNull(KEYS.get(figures.get(0).key().text()));
    List<BigDecimal> sizes = numbers(figures.get(0).value(), unit);
    return new NeedStandard(
        unit,
        sizes,
        value.find("byArea").stream()
            .flatMap(areas -> areas.entries().stream())
            .collect(toMap(area -> area.key().text(), area -> numbers(area.value(), unit))));
  }

  /**
   * Yearly dollars that could apply, from least to most: several while the area is unknown, and
   * none for a size that is not listed.
   */
  public List<BigDecimal> yearly(
      int size, @Nullable String area, Policy policy, Guideline guideline) {
    if (unit == Unit.SSI) {
      return List.of(
          policy.get(NonMagiSettings.SSI_RATE).of(size > 1).multiply(BigDecimal.valueOf(12)));
    }
    Stream<List<BigDecimal>> tables =
        area == null
            ? Stream.concat(Stream.of(sizes), byArea.values().stream())
            : Stream.of(byArea.getOrDefault(area.toUpperCase(Locale.ROOT), sizes));
    return tables
        .filter(table -> size <= table.size())
        .map(table -> table.get(size - 1))
        .map(
            figure ->
                unit == Unit.PERCENT
                    ? guideline.yearly(size).multiply(figure).movePointLeft(2)
                    : figure.multiply(BigDecimal.valueOf(unit == Unit.MONTHLY ? 12 : 2)))
        .sorted()
        .toList();
  }

  private static List<BigDecimal> numbers(YamlValue list, Unit unit) {
    if (list.items().size() < 2) {
      throw list.fault(
          "expected a figure for one person and one for two at least, such as [1131, 1533]");
    }
    List<YamlValue> figures = list.items();
    return IntStream.range(0, figures.size())
        .mapToObj(index -> figures.get(index).number(rangeOf(unit, index + 1)))
        .toList();
  }

  private static Range rangeOf(Unit unit, int people) {
    int mostMonthly = 2_000 * (people + 1);
    return switch (unit) {
      case MONTHLY -> Range.monthly(50, mostMonthly);
      case SIX_MONTHS -> Range.of("dollars for six months", 500, 6 * mostMonthly);
      default -> Range.percent(5, 1_000);
    };
  }
}
