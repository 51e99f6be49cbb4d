package org.casewell.events;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A placement began, or one was corrected. The highest version of a placement is the true one.
 *
 * @param end the day the child left, if that is already known
 */
public record ChildPlaced(
    UUID placementId,
    int version,
    String dcn,
    String state,
    Name name,
    LocalDate birthDate,
    String county,
    String type,
    LocalDate start,
    @Nullable LocalDate end,
    boolean titleIvE)
    implements Event {

  @Override
  public String key() {
    return dcn;
  }
}
