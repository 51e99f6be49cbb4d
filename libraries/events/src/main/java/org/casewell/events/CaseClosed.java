package org.casewell.events;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/**
 * A closure's last covered day is fixed, for some or all of a case's people.
 *
 * @param timelines the coverage that each of them is left with
 */
public record CaseClosed(
    Household household,
    UUID closureId,
    String reason,
    LocalDate lastCoveredDay,
    List<Standing> people,
    List<PersonCoverage> timelines)
    implements HouseholdEvent {
  public CaseClosed {
    timelines = requireNonNullElse(timelines, List.of());
  }

  public CaseClosed(
      Household household,
      UUID closureId,
      String reason,
      LocalDate lastCoveredDay,
      List<Standing> people) {
    this(household, closureId, reason, lastCoveredDay, people, List.of());
  }
}
