package org.casewell.notice.archive;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.events.Event;
import org.casewell.events.Household;
import org.casewell.events.HouseholdEvent;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;

/**
 * Has a letter worded from its event, and stores it. A purpose, such as "closure 1b4e…", gets one
 * letter however often its event arrives. A letter that is unfit to mail is stored as HELD, with
 * the cause.
 */
@Singleton
public class WriteLetter {
  private static final Phrase CASE_NUMBER = new Phrase("Case number {0}", "Número de caso {0}");

  private final NoticeRepository notices;
  private final Composers composers;
  private final ReviseLetters reviseLetters;

  WriteLetter(NoticeRepository notices, Composers composers, ReviseLetters reviseLetters) {
    this.notices = notices;
    this.composers = composers;
    this.reviseLetters = reviseLetters;
  }

  /**
   * Writes to a household, and a copy to its representative. The case's earlier letters are first
   * brought into line.
   *
   * @param people whose records the letter shows
   */
  public Optional<NoticeId> toHousehold(
      String purpose, HouseholdEvent event, List<UUID> people, Actor actor) {
    Household household = event.household();
    NoticeRepository.Precedents precedents = precedentsOf(purpose, event, actor);
    if (precedents.written()) {
      return Optional.empty();
    }
    String reference = Language.of(household.language()).say(CASE_NUMBER, household.caseNumber());
    Envelope plain =
        Envelope.toHousehold(household, reference, composers.of(event).mattersOf(event), people);
    Envelope envelope = plain;
    if (precedents.openLetters()) {
      reviseLetters.follow(event, actor);
      envelope =
          reviseLetters.correctedBy(event, actor.today()).map(plain::replacing).orElse(plain);
    }
    NoticeId written = add(purpose, envelope, event, actor);
    Addressee representative = household.representative();
    if (representative != null) {
      add(purpose + " copy", envelope.copyTo(representative), event, actor);
    }
    return Optional.of(written);
  }

  /** Writes to a provider about a case, in the same way. */
  public void toProvider(
      String purpose, HouseholdEvent event, Addressee provider, List<UUID> people, Actor actor) {
    if (!precedentsOf(purpose, event, actor).written()) {
      reviseLetters.follow(event, actor);
      add(
          purpose,
          Envelope.toProvider(
              event.household(), provider, composers.of(event).mattersOf(event), people),
          event,
          actor);
    }
  }

  /** Gives the new notice's id, or nothing when the purpose has its letter already. */
  public Optional<NoticeId> write(String purpose, Envelope envelope, Event event, Actor actor) {
    return notices.has(purpose)
        ? Optional.empty()
        : Optional.of(add(purpose, envelope, event, actor));
  }

  /** Another letter from the same event as an earlier one. If that is in doubt, so is this. */
  public Optional<NoticeId> writeAgain(
      String purpose, Notice earlier, Envelope envelope, Actor actor) {
    Optional<NoticeId> written = write(purpose, envelope, notices.eventOf(earlier), actor);
    written.filter(id -> earlier.inDoubt()).ifPresent(id -> notices.doubt(id, actor));
    return written;
  }

  /**
   * Writes a letter that has not been printed anew, under today's date. Its date never moves back.
   */
  public Notice redate(Notice notice, Actor actor) {
    LocalDate date = notice.dateIfWrittenOn(actor.today());
    return notices.replace(
        notice, composers.draft(notices.eventOf(notice), notice.envelope(), date), actor);
  }

  private NoticeRepository.Precedents precedentsOf(
      String purpose, HouseholdEvent event, Actor actor) {
    return notices.precedentsOf(
        purpose, event.household(), ReviseLetters.oldestCorrectable(actor.today()));
  }

  private NoticeId add(String purpose, Envelope envelope, Event event, Actor actor) {
    return notices.add(
        purpose, envelope, event, composers.draft(event, envelope, actor.today()), actor);
  }
}
