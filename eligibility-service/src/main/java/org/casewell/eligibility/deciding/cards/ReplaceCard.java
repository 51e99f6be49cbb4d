package org.casewell.eligibility.deciding.cards;

import jakarta.enterprise.context.ApplicationScoped;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.deciding.cards.Card.CardReason;
import org.casewell.events.CardReplaced;
import org.casewell.platform.problem.Refusal;

/** Replaces a card, for someone who is covered. */
@ApplicationScoped
class ReplaceCard {
  private final CardRepository cards;
  private final HouseholdLetters letters;

  ReplaceCard(CardRepository cards, HouseholdLetters letters) {
    this.cards = cards;
    this.letters = letters;
  }

  @CaseAction
  Card replace(RequestedCase target, String ref, CardReason reason) {
    LockedCase locked = target.edit();
    Member member = locked.named("person", ref);
    if (reason == CardReason.FIRST) {
      throw Refusal.invalid("reason", "must say why the card is replaced");
    }
    if (!member.timeline().reaches(target.today())) {
      throw Refusal.wrongState("NOT_COVERED", member.name().full() + " is not covered.");
    }
    Card card = cards.issue(locked, member, reason);
    locked.note("card.replaced", member.name().full() + "'s card was replaced: " + reason + ".");
    letters.send(
        locked,
        words ->
            new CardReplaced(
                words.household(), card.id(), member.id().value(), member.name(), card.stateId()));
    return card;
  }
}
