package org.casewell.payment.edits;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.policy.Range;
import org.casewell.policy.Setting;
import org.casewell.policy.YamlValue;

/**
 * Builds the {@link PaymentEdits} of one day from the rows of the policy tables, and refuses a row
 * that makes no sense.
 */
final class EditTableReader {
  // The most that a cap can sensibly allow for one child in one month.
  private static final int MOST_UNITS = PaymentLine.MAX_UNITS;
  private static final int MOST_DOLLARS = 100_000;
  private static final int CHILDREN_OF_A_VENDOR = 100;

  private final Policy policy;
  private final Map<String, List<ServiceCode>> lists = new HashMap<>();
  private final Map<ServiceCode, ProgramArea> areas = new HashMap<>();
  private final Set<ServiceCode> freeOfDuplicateCheck = new HashSet<>();

  EditTableReader(Policy policy) {
    this.policy = policy;
  }

  PaymentEdits read() {
    for (Figure<YamlValue> list : rows(EditTables.CODES)) {
      lists.put(nameOf(list), declare(list.value().withKeys("area", "codes", "duplicateCheck")));
    }
    List<Cap> caps = rows(EditTables.CAPS).stream().map(this::cap).toList();
    List<PairedPaymentEdit> pairedEdits =
        Stream.concat(
                rows(EditTables.REQUIRES).stream()
                    .map(row -> pairedEdit(EditKind.NEEDS_RESIDENTIAL_PAYMENT, row)),
                rows(EditTables.VERIFY).stream().map(row -> pairedEdit(EditKind.VERIFY, row)))
            .toList();
    Figure<Boolean> duplicateCheck = policy.figure(EditTables.DUPLICATE_CHECK);
    return new PaymentEdits(
        caps,
        pairedEdits,
        areas,
        freeOfDuplicateCheck,
        duplicateCheck.value() ? citationOf(duplicateCheck) : null,
        policy.get(EditTables.NEEDS_AUTHORIZATION));
  }

  private List<Figure<YamlValue>> rows(Setting<YamlValue> family) {
    return policy.family(family).stream().filter(row -> !row.value().is("none")).toList();
  }

  private Cap cap(Figure<YamlValue> figure) {
    YamlValue row =
        figure
            .value()
            .withKeys(
                "area",
                "codes",
                "duplicateCheck",
                "units",
                "placementDays",
                "amount",
                "amountByAge",
                "per",
                "months");
    List<ServiceCode> codes =
        row.find("area").isPresent() && row.find("codes").isEmpty() ? List.of() : declare(row);
    Set<Scope> per =
        row.find("per")
            .map(
                scopes ->
                    scopes.items().stream().map(scope -> scope.oneOf(Scope.class)).collect(toSet()))
            .orElse(Set.of(Scope.CHILD));

    int months = row.find("months").map(value -> value.wholeNumber(1, 60)).orElse(1);
    CapLimit limit = limit(row, per.contains(Scope.CHILD) ? months : months * CHILDREN_OF_A_VENDOR);
    if (per.isEmpty()
        || (!per.contains(Scope.CHILD)
            && (codes.isEmpty()
                || limit instanceof CapLimit.PlacementDays
                || row.find("amountByAge").isPresent()))) {
      throw row.fault(
          "'per' must include child, unless the cap lists its codes and its limit does not depend on a child");
    }
    if (months > 1
        && (limit instanceof CapLimit.PlacementDays || limit instanceof CapLimit.DaysInMonth)) {
      throw row.fault("a limit in days is for one month, so 'months' must be 1");
    }
    if (codes.isEmpty() && row.find("duplicateCheck").isPresent()) {
      throw row.fault("'duplicateCheck' needs 'codes'");
    }
    return new Cap(
        nameOf(figure),
        codes,
        row.find("area").map(area -> area.oneOf(ProgramArea.class)).orElse(null),
        limit,
        per.contains(Scope.CHILD),
        per.contains(Scope.VENDOR),
        months,
        citationOf(figure));
  }

  private enum Scope {
    CHILD,
    VENDOR
  }

  /**
   * A cap over more months, or over all of a vendor's children, may be that many times as large.
   */
  private static CapLimit limit(YamlValue row, int childMonths) {
    Range units = Range.of("units", 0, (double) MOST_UNITS * childMonths);
    Range dollars = Range.dollars(1, (double) MOST_DOLLARS * childMonths).orZero();
    List<String> given =
        Stream.of("units", "placementDays", "amount", "amountByAge")
            .filter(key -> row.find(key).isPresent())
            .toList();
    if (given.size() != 1) {
      throw row.fault("a cap needs exactly one of units, placementDays, amount, amountByAge");
    }
    YamlValue value = row.get(given.get(0));
    return switch (given.get(0)) {
      case "units" ->
          value.is("daysInMonth")
              ? new CapLimit.DaysInMonth()
              : new CapLimit.Units(value.wholeNumber(0, 1_000_000, units));
      case "placementDays" -> new CapLimit.PlacementDays(value.text());
      case "amount" -> new CapLimit.Dollars(new TreeMap<>(Map.of(0, dollars(value, dollars))));
      default -> byAge(value, dollars);
    };
  }

  private static CapLimit byAge(YamlValue value, Range range) {
    var fromAge = new TreeMap<Integer, BigDecimal>();
    value
        .entries()
        .forEach(
            entry -> fromAge.put(entry.key().wholeNumber(0, 120), dollars(entry.value(), range)));
    if (!fromAge.containsKey(0)) {
      throw value.fault("'amountByAge' needs an amount from age 0");
    }
    return new CapLimit.Dollars(fromAge);
  }

  private static BigDecimal dollars(YamlValue value, Range range) {
    if (value.number().scale() > 2) {
      throw value.fault("expected dollars with at most two decimals, found '" + value.text() + "'");
    }
    return value.number(range);
  }

  private PairedPaymentEdit pairedEdit(EditKind kind, Figure<YamlValue> figure) {
    YamlValue row = figure.value().withKeys("area", "codes", "duplicateCheck", "after", "message");
    return new PairedPaymentEdit(
        kind,
        nameOf(figure),
        declare(row),
        codes(row.get("after")),
        row.find("message").map(YamlValue::text).orElse(null),
        citationOf(figure));
  }

  /** A row's codes, noting their area and their duplicate check where the row gives them. */
  private List<ServiceCode> declare(YamlValue row) {
    List<ServiceCode> codes = codes(row.get("codes"));
    row.find("area")
        .ifPresent(
            stated -> {
              ProgramArea area = stated.oneOf(ProgramArea.class);
              for (ServiceCode code : codes) {
                if (areas.computeIfAbsent(code, first -> area) != area) {
                  throw stated.fault(code + " is in area " + areas.get(code) + " in another row");
                }
              }
            });
    if (!row.find("duplicateCheck").map(YamlValue::flag).orElse(true)) {
      freeOfDuplicateCheck.addAll(codes);
    }
    return codes;
  }

  /** Capitals are a code; anything else names a list. */
  private List<ServiceCode> codes(YamlValue written) {
    var codes = new LinkedHashSet<ServiceCode>();
    for (YamlValue item : written.items()) {
      List<ServiceCode> named =
          item.text().matches(ServiceCode.PATTERN)
              ? List.of(new ServiceCode(item.text()))
              : lists.get(item.text());
      if (named == null) {
        throw item.fault(
            "'"
                + item.text()
                + "' is neither a service code in capitals nor the name of a codes.* list");
      }
      codes.addAll(named);
    }
    if (codes.isEmpty()) {
      throw written.fault("expected at least one service code");
    }
    return List.copyOf(codes);
  }

  private static String nameOf(Figure<?> figure) {
    return figure.name().substring(figure.name().indexOf('.') + 1);
  }

  private static String citationOf(Figure<?> figure) {
    return figure.sources().get(0).title() + (figure.note() == null ? "" : ", " + figure.note());
  }
}
