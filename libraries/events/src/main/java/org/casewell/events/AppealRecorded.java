package org.casewell.events;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An appeal was filed or, with an outcome, ended.
 *
 * @param continued those whose coverage the appeal has kept going
 */
public record AppealRecorded(
    Household household,
    UUID appealId,
    LocalDate filedOn,
    boolean late,
    List<Name> continued,
    LocalDate decideBy,
    @Nullable String outcome)
    implements HouseholdEvent {}
