package org.casewell.events;

import java.time.LocalDate;
import java.util.UUID;

/**
 * A placement was given an end, or another one.
 *
 * @param end the day the child left
 * @param withdrawn it was entered in error and never took place
 */
public record PlacementEnded(
    UUID placementId,
    int version,
    String dcn,
    String state,
    LocalDate end,
    boolean titleIvE,
    boolean withdrawn)
    implements Event {

  @Override
  public String key() {
    return dcn;
  }
}
