package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A page that goes with a letter, with what is filled in on it. */
public record Enclosure(
    String kind,
    @Nullable Name person,
    @Nullable String stateId,
    @Nullable BigDecimal amount,
    @Nullable LocalDate start,
    @Nullable LocalDate end) {
  public static Enclosure of(String kind) {
    return new Enclosure(kind, null, null, null, null, null);
  }

  public static Enclosure about(String kind, Name person, String stateId) {
    return new Enclosure(kind, person, stateId, null, null, null);
  }
}
