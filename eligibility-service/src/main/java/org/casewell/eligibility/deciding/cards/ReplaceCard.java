package org.casewell.eligibility.deciding.cards;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.events.CardReplaced;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;

/** Replaces a card, for someone who is covered. */
@ApplicationScoped
class ReplaceCard {
  private final CaseRepository cases;
  private final CardRepository cards;
  private final CaseJournal journal;
  private final HouseholdLetters letters;

  ReplaceCard(
      CaseRepository cases, CardRepository cards, CaseJournal journal, HouseholdLetters letters) {
    this.cases = cases;
    this.cards = cards;
    this.journal = journal;
    this.letters = letters;
  }

  @Transactional
  Card replace(UUID caseId, String ref, Card.CardReason reason, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    Member member = file.named("person", ref);
    if (reason == Card.CardReason.FIRST) {
      throw Refusal.invalid("reason", "must say why the card is replaced");
    }
    if (!member.timeline().reaches(actor.today())) {
      throw Refusal.wrongState("NOT_COVERED", member.name().full() + " is not covered.");
    }
    Card card = cards.issue(member, reason, actor);
    journal.record(
        file,
        "card.replaced",
        member.name().full() + "'s card was replaced: " + reason + ".",
        actor);
    letters.send(
        caseId,
        words ->
            new CardReplaced(
                words.household(), card.id(), member.id(), member.name(), card.stateId()),
        actor);
    return card;
  }
}
