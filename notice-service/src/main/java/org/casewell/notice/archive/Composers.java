package org.casewell.notice.archive;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.casewell.events.Event;
import org.casewell.notice.paper.AgencySettings;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPrinter;

/** Puts each question about a letter to the composer of its event. Stores nothing. */
@Singleton
class Composers {
  private final LetterPrinter printer;
  private final AgencySettings agency;
  private final Instance<LetterComposer<?>> all;

  Composers(LetterPrinter printer, AgencySettings agency, Instance<LetterComposer<?>> all) {
    this.printer = printer;
    this.agency = agency;
    this.all = all;
  }

  Draft draft(Event event, Envelope envelope, LocalDate date) {
    Envelope.Replaced replaced = envelope.replaces();
    var heading =
        new Heading(
            agency,
            Language.of(envelope.language()),
            date,
            envelope.to(),
            envelope.reference(),
            envelope.copyOf(),
            envelope.toFamily(),
            envelope.corrects() != null && replaced == null,
            replaced == null ? null : replaced.dated());
    Letter letter = of(event).compose(event, heading);
    return new Draft(
        letter, date, letter.fault(heading).orElse(null), printer.print(letter, heading));
  }

  @SuppressWarnings("unchecked") // The composer is chosen by the event's type.
  LetterComposer<Event> of(Event event) {
    return (LetterComposer<Event>)
        all.stream()
            .filter(composer -> composer.type().isInstance(event))
            .findFirst()
            .orElseThrow();
  }
}
