package org.casewell.eligibility.casework.appeals;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.casewell.eligibility.core.cases.LockedCase;

/** What an appeal does to a household's food assistance: 7 CFR 273.15(k). */
public interface FoodDuringAppeal {
  /**
   * Holds back each cut that was proposed by the day of filing and had not yet begun.
   *
   * @return what was paid to make up months already issued at the lower amount
   */
  BigDecimal holdCuts(LockedCase locked, LocalDate filedOn);

  /** The monthly amount that goes on, if cuts are held back. */
  Optional<BigDecimal> amountKept(LockedCase locked);

  /** Lets the budget follow the facts again. A lower amount gets a new notice. */
  void release(LockedCase locked);
}
