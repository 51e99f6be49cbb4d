package org.casewell.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A decision on a case gave results that the household has not yet been told.
 *
 * @param letterId the same on every repeat of this news
 * @param closureId the closure that it led to, whose letter then tells everything
 */
public record CaseDecided(
    Household household, UUID decisionId, UUID letterId, @Nullable UUID closureId, Results results)
    implements HouseholdEvent {}
