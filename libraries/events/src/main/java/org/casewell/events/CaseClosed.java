package org.casewell.events;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** A closure's last covered day is fixed, for some or all of a case's people. */
public record CaseClosed(
    Household household,
    UUID closureId,
    String reason,
    LocalDate lastCoveredDay,
    List<Standing> people)
    implements HouseholdEvent {}
