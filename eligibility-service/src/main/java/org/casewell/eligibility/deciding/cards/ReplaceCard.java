package org.casewell.eligibility.deciding.cards;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.events.CardReplaced;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;

/** Replaces a card, for someone who is covered. */
@ApplicationScoped
class ReplaceCard {
  private final CaseLocks locks;
  private final CardRepository cards;
  private final HouseholdLetters letters;

  ReplaceCard(CaseLocks locks, CardRepository cards, HouseholdLetters letters) {
    this.locks = locks;
    this.cards = cards;
    this.letters = letters;
  }

  @CaseAction
  Card replace(UUID caseId, String ref, Card.CardReason reason, Actor actor) {
    LockedCase locked = locks.edit(caseId, actor);
    Member member = locked.named("person", ref);
    if (reason == Card.CardReason.FIRST) {
      throw Refusal.invalid("reason", "must say why the card is replaced");
    }
    if (!member.timeline().reaches(actor.today())) {
      throw Refusal.wrongState("NOT_COVERED", member.name().full() + " is not covered.");
    }
    Card card = cards.issue(locked, member, reason);
    locked.note("card.replaced", member.name().full() + "'s card was replaced: " + reason + ".");
    letters.send(
        locked,
        words ->
            new CardReplaced(
                words.household(), card.id(), member.id(), member.name(), card.stateId()));
    return card;
  }
}
