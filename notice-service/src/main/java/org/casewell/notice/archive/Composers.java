package org.casewell.notice.archive;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.casewell.events.Event;
import org.casewell.notice.paper.AgencySettings;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPrinter;
import org.casewell.platform.messaging.EventHandler;

/** Puts each question about a letter to the composer of its event. Stores nothing. */
@Singleton
class Composers {
  private final LetterPrinter printer;
  private final AgencySettings agency;
  private final PdfTiming timing;
  private final Instance<LetterComposer<?>> all;
  private final Map<Class<?>, LetterComposer<?>> byEvent = new ConcurrentHashMap<>();

  Composers(
      LetterPrinter printer,
      AgencySettings agency,
      PdfTiming timing,
      Instance<LetterComposer<?>> all) {
    this.printer = printer;
    this.agency = agency;
    this.timing = timing;
    this.all = all;
  }

  /** A letter to be stored. It is rendered too, unless that waits until it is needed. */
  Draft draft(Event event, Envelope envelope, LocalDate date) {
    Draft worded = word(event, envelope, date);
    return timing.isDeferred() ? worded : render(worded);
  }

  Draft render(Draft worded) {
    LetterPrinter.Printed printed = printer.print(worded.letter(), worded.heading());
    return new Draft(
        worded.letter(),
        worded.heading(),
        worded.fault(),
        worded.urgent(),
        timing.isDeferred() ? Rendering.packed(printed) : Rendering.plain(printed));
  }

  Draft word(Event event, Envelope envelope, LocalDate date) {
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
        letter, heading, letter.fault(heading).orElse(null), isUrgent(event), Rendering.NOT_YET);
  }

  /** The letter of an event that is handled first is also printed first. */
  @SuppressWarnings("unchecked") // A composer handles the type of event that it composes from.
  private boolean isUrgent(Event event) {
    return of(event) instanceof EventHandler<?> handler
        && ((EventHandler<Event>) handler).isUrgent(event);
  }

  @SuppressWarnings("unchecked") // The composer is chosen by the event's type.
  LetterComposer<Event> of(Event event) {
    return (LetterComposer<Event>)
        byEvent.computeIfAbsent(
            event.getClass(),
            type ->
                all.stream().filter(composer -> composer.type() == type).findFirst().orElseThrow());
  }
}
