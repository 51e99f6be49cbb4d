package org.casewell.payment.edits;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.NavigableMap;
import org.casewell.policy.Age;

/** How much a cap allows. */
sealed interface Limit {

  BigDecimal forMonth(YearMonth serviceMonth, Books books);

  default boolean isMoney() {
    return false;
  }

  /** Words to follow the figure, where the figure needs explaining. */
  default String basis(YearMonth serviceMonth, Books books) {
    return "";
  }

  /** A fixed number of units. */
  record Units(int units) implements Limit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, Books books) {
      return BigDecimal.valueOf(units);
    }
  }

  /** The units a month that an authorization allows to be invoiced. */
  record Authorized(int units) implements Limit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, Books books) {
      return BigDecimal.valueOf(units);
    }

    @Override
    public String basis(YearMonth serviceMonth, Books books) {
      return " (as authorized)";
    }
  }

  /** A unit for each day of the service month. */
  record DaysInMonth() implements Limit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, Books books) {
      return BigDecimal.valueOf(serviceMonth.lengthOfMonth());
    }

    @Override
    public String basis(YearMonth serviceMonth, Books books) {
      return " (the days in the month)";
    }
  }

  /** A unit for each day of the service month that the child spent in a type of placement. */
  record PlacementDays(String type) implements Limit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, Books books) {
      return BigDecimal.valueOf(
          books.stays().stream()
              .filter(stay -> stay.type().equals(type))
              .mapToInt(stay -> stay.daysIn(serviceMonth))
              .sum());
    }

    @Override
    public String basis(YearMonth serviceMonth, Books books) {
      return " (the child's days in " + type + " placement)";
    }
  }

  /** Dollars, from each age on. The age is the child's on the last day of the service month. */
  record Dollars(NavigableMap<Integer, BigDecimal> fromAge) implements Limit {
    @Override
    public BigDecimal forMonth(YearMonth serviceMonth, Books books) {
      return requireNonNull(fromAge.floorEntry(age(serviceMonth, books))).getValue();
    }

    @Override
    public boolean isMoney() {
      return true;
    }

    @Override
    public String basis(YearMonth serviceMonth, Books books) {
      return fromAge.size() == 1 ? "" : " (at age " + age(serviceMonth, books) + ")";
    }

    private static int age(YearMonth serviceMonth, Books books) {
      return Math.max(0, Age.on(serviceMonth.atEndOfMonth(), books.birthDate()));
    }
  }
}
