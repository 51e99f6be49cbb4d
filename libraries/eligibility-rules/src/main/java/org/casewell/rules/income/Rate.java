package org.casewell.rules.income;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Dollars held as a yearly rate, so that weekly pay and percentages of the guideline compare
 * exactly. Only what is shown is divided by twelve and rounded.
 */
public record Rate(BigDecimal yearly) {
  static final Rate NONE = new Rate(ZERO);
  static final BigDecimal TWELVE = BigDecimal.valueOf(12);

  Rate plus(Rate other) {
    return new Rate(yearly.add(other.yearly));
  }

  Rate minus(Rate other) {
    return new Rate(yearly.subtract(other.yearly));
  }

  public boolean exceeds(Rate other) {
    return yearly.compareTo(other.yearly) > 0;
  }

  /** To the nearest cent. */
  public BigDecimal monthly() {
    return yearly.divide(TWELVE, 2, RoundingMode.HALF_UP);
  }

  /** The most whole cents a month that do not exceed this rate. */
  public BigDecimal monthlyLimit() {
    return yearly.divide(TWELVE, 2, RoundingMode.FLOOR);
  }

  /** The rate whose monthly amount is this one's, rounded up to the dollar. */
  public Rate roundedUpToDollar() {
    return new Rate(yearly.divide(TWELVE, 0, RoundingMode.CEILING).multiply(TWELVE));
  }

  /** To two decimals. */
  public BigDecimal percentOf(BigDecimal guideline) {
    return yearly.movePointRight(2).divide(guideline, 2, RoundingMode.HALF_UP);
  }
}
