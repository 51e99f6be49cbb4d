package org.casewell.notice.archive;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.events.Event;
import org.casewell.events.Household;
import org.casewell.events.HouseholdEvent;
import org.casewell.notice.paper.AgencySettings;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPrinter;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.Subject;

/**
 * Has a letter worded from its event, prints it and stores it. A purpose, such as "closure 1b4e…",
 * gets one letter however often its event arrives. A letter that is unfit to mail is stored as
 * HELD, with the cause.
 */
@Singleton
public class WriteLetter {
  private static final Phrase CASE_NUMBER = new Phrase("Case number {0}", "Número de caso {0}");

  private final NoticeRepository notices;
  private final LetterPrinter printer;
  private final AgencySettings agency;
  private final Instance<LetterComposer<?>> composers;

  WriteLetter(
      NoticeRepository notices,
      LetterPrinter printer,
      AgencySettings agency,
      Instance<LetterComposer<?>> composers) {
    this.notices = notices;
    this.printer = printer;
    this.agency = agency;
    this.composers = composers;
  }

  /**
   * Writes to a household, and a copy to its representative.
   *
   * @param people whose records the letter shows
   */
  public Optional<NoticeId> toHousehold(
      String purpose,
      HouseholdEvent event,
      List<MatterId> matters,
      List<UUID> people,
      Actor actor) {
    Household household = event.household();
    List<Subject> subjects = Envelope.subjectsOf(household, people);
    String reference = Language.of(household.language()).say(CASE_NUMBER, household.caseNumber());
    Optional<NoticeId> written =
        write(
            purpose,
            new Envelope(
                household.caseId(),
                null,
                household.addressee(),
                household.addresseeDied(),
                household.language(),
                reference,
                null,
                matters,
                null,
                subjects),
            event,
            actor);
    Addressee representative = household.representative();
    if (representative != null) {
      write(
          purpose + " copy",
          new Envelope(
              household.caseId(),
              null,
              representative,
              false,
              household.language(),
              reference,
              household.addressee().name(),
              matters,
              null,
              subjects),
          event,
          actor);
    }
    return written;
  }

  /** Gives the new notice's id, or nothing when the purpose has its letter already. */
  public Optional<NoticeId> write(String purpose, Envelope envelope, Event event, Actor actor) {
    return notices.has(purpose)
        ? Optional.empty()
        : Optional.of(
            notices.add(purpose, envelope, event, draft(event, envelope, actor.today()), actor));
  }

  /** Another letter from the same event as an earlier one. */
  public Optional<NoticeId> writeAgain(
      String purpose, Notice earlier, Envelope envelope, Actor actor) {
    return write(purpose, envelope, notices.eventOf(earlier), actor);
  }

  /**
   * Writes a letter that has not been printed anew, under today's date. Its date never moves back.
   */
  public Notice redate(Notice notice, Actor actor) {
    LocalDate date = actor.today().isAfter(notice.writtenOn()) ? actor.today() : notice.writtenOn();
    return notices.replace(notice, draft(notices.eventOf(notice), notice.envelope(), date), actor);
  }

  private Draft draft(Event event, Envelope envelope, LocalDate date) {
    var heading =
        new Heading(
            agency,
            Language.of(envelope.language()),
            date,
            envelope.to(),
            envelope.reference(),
            envelope.copyOf(),
            envelope.toFamily(),
            envelope.corrects() != null);
    Letter letter =
        compose(
            composers.stream()
                .filter(composer -> composer.type().isInstance(event))
                .findFirst()
                .orElseThrow(),
            event,
            heading);
    return new Draft(
        letter, date, letter.fault(heading).orElse(null), printer.print(letter, heading));
  }

  private static <E extends Event> Letter compose(
      LetterComposer<E> composer, Event event, Heading heading) {
    return composer.compose(composer.type().cast(event), heading);
  }
}
