package org.casewell.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A closure no longer holds.
 *
 * @param inPart it still holds for some of its people
 * @param results what to tell the household; null when another letter does that
 * @param evenIfUnaware tell them although the closure's own letter never went out
 */
public record ClosureLifted(
    Household household,
    UUID closureId,
    boolean inPart,
    @Nullable Results results,
    boolean evenIfUnaware)
    implements HouseholdEvent {}
