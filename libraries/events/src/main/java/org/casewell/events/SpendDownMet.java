package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Bills have met a spend-down, or have changed its first day or that day's shares.
 *
 * @param metOn null when a correction has left it unmet
 */
public record SpendDownMet(
    Household household,
    UUID spendDownId,
    List<UUID> people,
    @Nullable LocalDate metOn,
    LocalDate end,
    BigDecimal amount)
    implements HouseholdEvent {}
