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
import org.casewell.notice.paper.Agency;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.Phrase;
import org.casewell.notice.paper.Press;
import org.casewell.notice.paper.Words;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.Subject;

/**
 * Writes letters into the archive, each purpose once. One that is unfit to mail is held with the
 * cause.
 */
@Singleton
public class Writing {
  private static final Phrase CASE_NUMBER = new Phrase("Case number {0}", "Número de caso {0}");

  private final Archive archive;
  private final Press press;
  private final Agency agency;
  private final Instance<Composer<?>> composers;

  Writing(Archive archive, Press press, Agency agency, Instance<Composer<?>> composers) {
    this.archive = archive;
    this.press = press;
    this.agency = agency;
    this.composers = composers;
  }

  /**
   * Writes to a household, and a copy to its representative.
   *
   * @param people whose records the letter shows
   */
  public Optional<UUID> toHousehold(
      String purpose, HouseholdEvent event, List<UUID> matters, List<UUID> people, Actor actor) {
    Household household = event.household();
    List<Subject> subjects = Cover.subjectsOf(household, people);
    String reference = Words.of(household.language()).say(CASE_NUMBER, household.caseNumber());
    Optional<UUID> written =
        write(
            purpose,
            new Cover(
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
          new Cover(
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
  public Optional<UUID> write(String purpose, Cover cover, Event event, Actor actor) {
    return archive.has(purpose)
        ? Optional.empty()
        : Optional.of(
            archive.add(purpose, cover, event, draft(event, cover, actor.today()), actor));
  }

  /** Another letter from the same event as an earlier one. */
  public Optional<UUID> writeAgain(String purpose, Notice earlier, Cover cover, Actor actor) {
    return write(purpose, cover, archive.eventOf(earlier), actor);
  }

  /**
   * Writes a letter that has not been printed anew, under today's date. Its date never moves back.
   */
  public Notice redate(Notice notice, Actor actor) {
    LocalDate date = actor.today().isAfter(notice.writtenOn()) ? actor.today() : notice.writtenOn();
    return archive.replace(notice, draft(archive.eventOf(notice), notice.cover(), date), actor);
  }

  private Archive.Draft draft(Event event, Cover cover, LocalDate date) {
    var heading =
        new Heading(
            agency,
            Words.of(cover.language()),
            date,
            cover.to(),
            cover.reference(),
            cover.copyOf(),
            cover.toFamily(),
            cover.corrects() != null);
    Letter letter =
        compose(
            composers.stream()
                .filter(composer -> composer.type().isInstance(event))
                .findFirst()
                .orElseThrow(),
            event,
            heading);
    return new Archive.Draft(
        letter, date, letter.fault(heading).orElse(null), press.print(letter, heading));
  }

  private static <E extends Event> Letter compose(
      Composer<E> composer, Event event, Heading heading) {
    return composer.compose(composer.type().cast(event), heading);
  }
}
