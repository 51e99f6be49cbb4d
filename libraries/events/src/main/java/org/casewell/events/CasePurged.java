package org.casewell.events;

import java.util.UUID;

/** The case was deleted at the end of its retention period, and so must its letters be. */
public record CasePurged(UUID caseId) implements Event {
  @Override
  public String key() {
    return caseId.toString();
  }
}
