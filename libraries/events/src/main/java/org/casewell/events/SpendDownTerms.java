package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/**
 * A spend-down that bills have yet to meet.
 *
 * @param people those whom it would cover, who share the one amount
 * @param billsOf those whose bills count
 */
public record SpendDownTerms(
    UUID spendDownId,
    BigDecimal amount,
    LocalDate start,
    LocalDate end,
    List<Name> people,
    List<Name> billsOf) {}
