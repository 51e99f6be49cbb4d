package org.casewell.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The values that a figure can sensibly have. A range is far wider than any state's figure, and is
 * there to catch a wrong unit or a slipped digit, such as 1.33 for 133 percent. It states no law.
 */
public final class Range {
  private final String unit;
  private final BigDecimal least;
  private final @Nullable BigDecimal most;
  private final boolean takesZero;

  private Range(String unit, BigDecimal least, @Nullable BigDecimal most, boolean takesZero) {
    this.unit = unit;
    this.least = least;
    this.most = most;
    this.takesZero = takesZero;
  }

  /** The unit is worded to follow "expected", as in "dollars a month". */
  public static Range of(String unit, double least, double most) {
    return new Range(unit, BigDecimal.valueOf(least), BigDecimal.valueOf(most), false);
  }

  /** For a limit that an agency may lift by giving a huge figure. */
  public static Range atLeast(String unit, double least) {
    return new Range(unit, BigDecimal.valueOf(least), null, false);
  }

  public static Range percent(double least, double most) {
    return of("a percentage", least, most);
  }

  public static Range dollars(double least, double most) {
    return of("dollars", least, most);
  }

  public static Range monthly(double least, double most) {
    return of("dollars a month", least, most);
  }

  public static Range yearly(double least, double most) {
    return of("dollars a year", least, most);
  }

  /** The same, where 0 switches the figure off. */
  public Range orZero() {
    return new Range(unit, least, most, true);
  }

  boolean holds(BigDecimal figure) {
    return (takesZero && figure.signum() == 0)
        || (figure.compareTo(least) >= 0 && (most == null || figure.compareTo(most) <= 0));
  }

  @Override
  public String toString() {
    return unit
        + (most == null
            ? " of " + plain(least) + " or more"
            : " from " + plain(least) + " to " + plain(most))
        + (takesZero ? ", or 0" : "");
  }

  private static String plain(BigDecimal bound) {
    return bound.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }
}
