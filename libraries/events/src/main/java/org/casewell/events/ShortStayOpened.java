package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A long-term-care span was opened for a short stay, and its facility must be told. */
public record ShortStayOpened(
    Household household,
    UUID stayId,
    Addressee facility,
    String providerId,
    UUID personId,
    Name name,
    String stateId,
    LocalDate start,
    LocalDate end,
    boolean medicareCopay,
    @Nullable BigDecimal owes)
    implements HouseholdEvent {}
