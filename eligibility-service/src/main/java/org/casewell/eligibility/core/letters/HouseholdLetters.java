package org.casewell.eligibility.core.letters;

import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Function;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.events.HouseholdEvent;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;

/** Sends a household an event about its case as it now stands. */
@Singleton
public class HouseholdLetters {
  private final CaseRepository cases;
  private final Outbox outbox;

  HouseholdLetters(CaseRepository cases, Outbox outbox) {
    this.cases = cases;
    this.outbox = outbox;
  }

  public void send(UUID caseId, Function<LetterParts, HouseholdEvent> event, Actor actor) {
    outbox.publish(event.apply(new LetterParts(cases.get(caseId, actor))), actor);
  }
}
