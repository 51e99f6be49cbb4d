package org.casewell.events;

import java.util.UUID;

/**
 * eligibility-service was restored from a backup and lost part of this case's history. Letters
 * written before this event may tell of things that the case no longer holds.
 */
public record CaseEventsLost(UUID caseId) implements Event {
  @Override
  public String key() {
    return caseId.toString();
  }
}
