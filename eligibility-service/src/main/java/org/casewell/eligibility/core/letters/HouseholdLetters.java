package org.casewell.eligibility.core.letters;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureProposed;
import org.casewell.events.HouseholdEvent;
import org.casewell.events.MatterDropped;
import org.casewell.events.OutreachDue;
import org.casewell.events.OutreachGiven;
import org.casewell.events.RenewalDue;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;

/**
 * Publishes the events that notice-service turns into letters. Each describes the case as it stands
 * at that moment.
 */
@Singleton
public class HouseholdLetters {
  private final Outbox outbox;
  private final OutreachRepository outreach;

  HouseholdLetters(Outbox outbox, OutreachRepository outreach) {
    this.outbox = outbox;
    this.outreach = outreach;
  }

  public void send(LockedCase locked, Function<LetterParts, HouseholdEvent> event) {
    send(locked.file(), event, locked.actor());
  }

  /** Has notice-service withdraw the unmailed letter of a matter that will not happen after all. */
  public void withdraw(LockedCase locked, UUID matter) {
    send(locked, words -> new MatterDropped(words.household(), matter));
  }

  /** Sends a letter of a case whose letters are kept in order by another lock than its own. */
  public void send(CaseFile file, Function<LetterParts, HouseholdEvent> event, Actor actor) {
    HouseholdEvent letter = event.apply(new LetterParts(file));
    outbox.publish(letter, actor);
    for (UUID person : outreachIn(letter)) {
      Member member = file.memberWho(new PersonId(person));
      outreach.add(member, actor.today());
      outbox.publish(
          new OutreachGiven(letter.household(), person, member.name(), member.person().stateId()),
          actor);
    }
  }

  /**
   * Gives a member the outreach notice in a letter of its own. {@link OutreachRules} says who is
   * owed it.
   */
  public void sendOutreach(LockedCase locked, Member member) {
    send(
        locked,
        words ->
            new OutreachDue(
                words.household(), UUID.randomUUID(), member.id().value(), member.name()));
  }

  private static List<UUID> outreachIn(HouseholdEvent event) {
    if (event instanceof OutreachDue alone) {
      return List.of(alone.personId());
    }
    // The letter of a decision that closes anyone is the closure's.
    if (event instanceof CaseDecided decided && decided.closureId() == null) {
      return decided.results().outreach();
    }
    if (event instanceof ClosureProposed closure) {
      return closure.results().outreach();
    }
    return event instanceof RenewalDue packet ? packet.results().outreach() : List.of();
  }
}
