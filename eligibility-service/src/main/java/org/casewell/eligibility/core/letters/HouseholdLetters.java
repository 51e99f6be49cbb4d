package org.casewell.eligibility.core.letters;

import jakarta.inject.Singleton;
import java.util.function.Function;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.events.HouseholdEvent;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;

/**
 * Publishes the events that notice-service turns into letters. Each describes the case as it stands
 * at that moment.
 */
@Singleton
public class HouseholdLetters {
  private final Outbox outbox;

  HouseholdLetters(Outbox outbox) {
    this.outbox = outbox;
  }

  public void send(LockedCase locked, Function<LetterParts, HouseholdEvent> event) {
    send(locked.file(), event, locked.actor());
  }

  /** The same for a case whose letters are kept in order by another lock than its own. */
  public void send(CaseFile file, Function<LetterParts, HouseholdEvent> event, Actor actor) {
    outbox.publish(event.apply(new LetterParts(file)), actor);
  }
}
