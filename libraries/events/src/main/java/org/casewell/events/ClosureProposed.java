package org.casewell.events;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Coverage is to end or become less.
 *
 * @param noticeCode the state's own code for the reason, after any for a second reason
 * @param notice null when it takes effect with no advance notice
 * @param lastCoveredDay if the notice is mailed on the day of this event
 * @param secondReason the coverage is already ending for another reason
 * @param afterHearing it carries out a closure whose appeal has ended
 */
public record ClosureProposed(
    Household household,
    UUID closureId,
    String reason,
    @Nullable String noticeCode,
    @Nullable AdvanceNotice notice,
    LocalDate lastCoveredDay,
    boolean secondReason,
    boolean afterHearing,
    Results results)
    implements HouseholdEvent {}
