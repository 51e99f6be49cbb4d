package org.casewell.policy;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Age as the tables' limits mean it. */
public final class Age {
  private Age() {}

  /**
   * Whole years. In a common year, a birthday of February 29 is on the 28th, where {@link
   * LocalDate#plusYears} puts it and {@link ChronoUnit#between} does not.
   */
  public static int on(LocalDate day, LocalDate born) {
    int years = (int) ChronoUnit.YEARS.between(born, day);
    return born.plusYears(years + 1L).isAfter(day) ? years : years + 1;
  }
}
