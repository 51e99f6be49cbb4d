package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;

/**
 * A month's statement of one member's premiums.
 *
 * @param months the newest month and every earlier one that is not paid, oldest first
 * @param balance what is owed in all; negative for a credit
 */
public record PremiumBilled(
    Household household,
    UUID statementId,
    UUID personId,
    Name name,
    String program,
    List<BilledMonth> months,
    BigDecimal balance,
    int graceDays,
    boolean hardship)
    implements HouseholdEvent {
  /** One month on a statement. */
  public record BilledMonth(
      YearMonth month, BigDecimal charged, BigDecimal unpaid, LocalDate dueOn) {}
}
