package org.casewell.payment.edits;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.NavigableMap;
import org.casewell.policy.Age;

/**
 * How much a cap allows in a month: a fixed figure, or one that depends on the month or the child.
 */
sealed interface CapLimit {

  BigDecimal forMonth(YearMonth serviceMonth, ChildFacts facts);

  default boolean isMoney() {
    return false;
  }

  /** Words to follow the figure, where the figure needs explaining. */
  default String basis(YearMonth serviceMonth, ChildFacts facts) {
    return "";
  }

  /** A fixed number of units. */
  record Units(int units) implements CapLimit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, ChildFacts facts) {
      return BigDecimal.valueOf(units);
    }
  }

  /** The units a month that an authorization allows to be invoiced. */
  record Authorized(int units) implements CapLimit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, ChildFacts facts) {
      return BigDecimal.valueOf(units);
    }

    @Override
    public String basis(YearMonth serviceMonth, ChildFacts facts) {
      return " (as authorized)";
    }
  }

  /** A unit for each day of the service month. */
  record DaysInMonth() implements CapLimit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, ChildFacts facts) {
      return BigDecimal.valueOf(serviceMonth.lengthOfMonth());
    }

    @Override
    public String basis(YearMonth serviceMonth, ChildFacts facts) {
      return " (the days in the month)";
    }
  }

  /** A unit for each day of the service month that the child spent in a type of placement. */
  record PlacementDays(String type) implements CapLimit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, ChildFacts facts) {
      return BigDecimal.valueOf(
          facts.placements().stream()
              .filter(period -> period.type().equals(type))
              .mapToInt(period -> period.daysIn(serviceMonth))
              .sum());
    }

    @Override
    public String basis(YearMonth serviceMonth, ChildFacts facts) {
      return " (the child's days in " + type + " placement)";
    }
  }

  /** Dollars, from each age on. The age is the child's on the last day of the service month. */
  record Dollars(NavigableMap<Integer, BigDecimal> fromAge) implements CapLimit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, ChildFacts facts) {
      return requireNonNull(fromAge.floorEntry(age(serviceMonth, facts))).getValue();
    }

    @Override
    public boolean isMoney() {
      return true;
    }

    @Override
    public String basis(YearMonth serviceMonth, ChildFacts facts) {
      return fromAge.size() == 1 ? "" : " (at age " + age(serviceMonth, facts) + ")";
    }

    private static int age(YearMonth serviceMonth, ChildFacts facts) {
      return Math.max(0, Age.on(serviceMonth.atEndOfMonth(), facts.birthDate()));
    }
  }
}
