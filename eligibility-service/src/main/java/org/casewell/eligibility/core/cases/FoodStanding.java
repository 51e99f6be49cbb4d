package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.time.YearMonth;
import org.casewell.platform.stored.Stored;

/**
 * A member's place in a certified food household.
 *
 * @param underWorkRules not exempt from its work rules, which excludes them from community
 *     engagement
 */
@Stored("food-standing")
public record FoodStanding(YearMonth from, YearMonth through, boolean underWorkRules) {
  public boolean holdsOn(LocalDate day) {
    return !from.atDay(1).isAfter(day) && !through.atEndOfMonth().isBefore(day);
  }
}
