package org.casewell.events;

import java.util.List;

/** A person's timeline in one state changed; {@code coverage} is the whole of it. */
public record CoverageChanged(Standing person, String state, List<Period> coverage)
    implements Event {
  @Override
  public String key() {
    return person.personId().toString();
  }
}
