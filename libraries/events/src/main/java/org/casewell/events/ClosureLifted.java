package org.casewell.events;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A closure no longer holds.
 *
 * @param inPart it still holds for some of its people
 * @param results what to tell the household; null when another letter does that
 * @param evenIfUnaware tell them although the closure's own letter never went out
 * @param timelines the coverage that each of its people now has
 */
public record ClosureLifted(
    Household household,
    UUID closureId,
    boolean inPart,
    @Nullable Results results,
    boolean evenIfUnaware,
    List<PersonCoverage> timelines)
    implements HouseholdEvent {
  public ClosureLifted {
    timelines = requireNonNullElse(timelines, List.of());
  }

  public ClosureLifted(
      Household household,
      UUID closureId,
      boolean inPart,
      @Nullable Results results,
      boolean evenIfUnaware) {
    this(household, closureId, inPart, results, evenIfUnaware, List.of());
  }
}
