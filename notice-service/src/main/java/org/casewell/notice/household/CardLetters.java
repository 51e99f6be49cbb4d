package org.casewell.notice.household;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.casewell.events.CardReplaced;
import org.casewell.events.Event;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Enclosures;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** The letter that carries a replacement member card. */
@Singleton
class CardLetters implements EventHandler<CardReplaced>, LetterComposer<CardReplaced> {
  private static final Phrase TITLE = new Phrase("Your new card", "Su nueva tarjeta");
  private static final Phrase LEAD =
      new Phrase(
          "Here is a new card for {0}. Cut it out, and destroy the old one if you have it. Only {0} may use it.",
          "Aquí tiene una nueva tarjeta para {0}. Recórtela y destruya la anterior si la tiene. Solo {0} puede usarla.");

  private final WriteLetter writeLetter;

  CardLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<CardReplaced> type() {
    return CardReplaced.class;
  }

  @Override
  public void handle(CardReplaced card, Actor actor) {
    writeLetter.toHousehold("card " + card.cardId(), card, List.of(card.personId()), actor);
  }

  @Override
  public Optional<Event> restAfter(CardReplaced told, Notice notice, Event later) {
    return new LaterNews(later).tellsDeathOf(told.personId())
        ? Optional.empty()
        : Optional.of(told);
  }

  @Override
  public Letter compose(CardReplaced card, Heading heading) {
    return new Letter(NoticeKind.CARD, heading.language().say(TITLE))
        .add(
            LetterPart.RESULT,
            null,
            Block.paragraphs(heading.language().line(LEAD, card.name())),
            Enclosures.card(card.name(), card.stateId(), heading),
            CommonParts.help(heading));
  }
}
