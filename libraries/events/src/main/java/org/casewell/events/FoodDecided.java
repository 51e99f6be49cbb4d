package org.casewell.events;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A household's food assistance was decided, or will change once this is mailed.
 *
 * @param from the first month; null for a reduction or an end that waits for its mailing
 * @param firstMonths for an approval, the months before {@code from}, which have amounts of their
 *     own
 * @param through the last month of the certification period; null for a denial
 */
public record FoodDecided(
    Household household,
    UUID decisionId,
    Kind kind,
    List<UUID> people,
    List<Name> names,
    BigDecimal was,
    BigDecimal benefit,
    List<MonthPaid> firstMonths,
    @Nullable YearMonth from,
    @Nullable YearMonth through,
    int noticeDays,
    List<MemberResult.Ground> reasons)
    implements HouseholdEvent {
  /** One month's benefit. */
  public record MonthPaid(YearMonth month, BigDecimal amount) {}

  /**
   * What happened. A change to a benefit of zero is an end. RESTORED pays back a cut whose letter
   * never arrived: {@code firstMonths} then has what is added for each month.
   */
  public enum Kind {
    APPROVED,
    DENIED,
    CHANGED,
    EXPIRING,
    RESTORED
  }
}
