package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A member's premium has changed, or will once this is mailed.
 *
 * @param from the first month; null for an increase, whose month follows from its mailing
 * @param through the last month, where the change has one
 * @param percentOfPoverty the income that the table was read at; null for a worker's amount
 */
public record PremiumChanged(
    Household household,
    UUID changeId,
    UUID personId,
    Name name,
    String program,
    Kind kind,
    BigDecimal was,
    BigDecimal amount,
    @Nullable YearMonth from,
    @Nullable YearMonth through,
    @Nullable LocalDate dueOn,
    int noticeDays,
    @Nullable String reason,
    @Nullable BigDecimal percentOfPoverty,
    BigDecimal balance)
    implements HouseholdEvent {
  /** What happened. KEPT takes back an increase that had yet to start. */
  public enum Kind {
    INCREASE,
    DECREASE,
    KEPT,
    HARDSHIP,
    BLOCKED,
    UNBLOCKED
  }
}
