package org.casewell.eligibility.deciding.closure;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.ClientDates;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.events.CaseClosed;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Standing;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/**
 * The way by which coverage ends or becomes less. A closure is a proposal, and changes no coverage,
 * until its notice is mailed. If the notice comes back, the closure is held and the days are given
 * back.
 */
@Singleton
public class NoticeGate implements AwaitsNotice {
  private final ClosureRepository closures;
  private final UndoClosure undoClosure;
  private final CoverageTimeline timeline;
  private final HouseholdLetters letters;

  NoticeGate(
      ClosureRepository closures,
      UndoClosure undoClosure,
      CoverageTimeline timeline,
      HouseholdLetters letters) {
    this.closures = closures;
    this.undoClosure = undoClosure;
    this.timeline = timeline;
    this.letters = letters;
  }

  public Closure propose(LockedCase locked, ClosureProposal proposal) {
    return propose(locked, proposal, LetterContent.of(List.of()));
  }

  /**
   * The same, with the rest of what the closure's letter must say. A death or the person's own
   * request takes effect at once.
   */
  public Closure propose(LockedCase locked, ClosureProposal proposal, LetterContent rest) {
    Closure closure = proposal.on(locked.file());
    List<Member> ending =
        proposal.people().stream().map(person -> locked.member(person.ref())).toList();
    boolean secondReason =
        closure.notice() != null
            && ending.stream()
                .allMatch(
                    member ->
                        closures.looming(locked, member).stream()
                            .anyMatch(
                                other ->
                                    other.status() != ClosureStatus.UNDER_APPEAL
                                        && other.status() != ClosureStatus.HELD));
    closures.add(locked, closure);
    if (closure.reason().isOutsideTheFacts()) {
      ending.forEach(member -> locked.update(member, edit -> edit.stage(Stage.CLOSED)));
    }
    locked.note(
        "closure.proposed",
        "Closure proposed for " + CaseJournal.names(ending) + ": " + closure.reason() + ".");
    awaitMailing(locked, closure.id(), "closure");
    LetterContent content =
        rest.and(
            closure.people().stream()
                .map(person -> person.news(Dates.earlier(closure.lastCoveredDay(), locked.today())))
                .toList());
    String code =
        joined(
            secondReason ? locked.policy().get(Procedures.NOTICE_CODES).get("SECOND_REASON") : null,
            closure.noticeCode());
    letters.send(
        locked,
        words ->
            new ClosureProposed(
                words.household(),
                closure.id(),
                closure.reason().name(),
                code,
                closure.notice(),
                closure.lastCoveredDay(),
                secondReason,
                closure.afterHearing(),
                words.results(content)));
    return closure.notice() == null ? confirm(locked, closure) : closure;
  }

  /** Replaces a suspended or unmailed closure with a new one, whose own notice sets its date. */
  public Closure proposeAgain(LockedCase locked, Closure closure, boolean secondTry) {
    closures.save(locked, closure.with(ClosureStatus.REPLACED, ending -> ending));
    undoClosure.stopLetter(locked, closure);
    return propose(locked, closure.again(secondTry, locked.today()));
  }

  /** Only the first report of a mailing fixes the last covered day. */
  @Override
  public void mailed(LockedCase locked, UUID matter, LocalDate mailedOn) {
    closures
        .find(locked, matter)
        .filter(closure -> closure.noticeMailedOn() == null)
        .map(closure -> closure.mailed(mailedOn, ClientDates.heardOn(locked, mailedOn)))
        .ifPresent(
            closure -> {
              if (closure.status() == ClosureStatus.AWAITING_NOTICE) {
                confirm(locked, closure);
              } else {
                closures.save(locked, closure);
              }
            });
  }

  @Override
  public Optional<String> returned(LockedCase locked, UUID matter) {
    Optional<Closure> stopped = closures.find(locked, matter).filter(Closure::stopsIfReturned);
    stopped.ifPresent(closure -> undoClosure.suspend(locked, closure, ClosureStatus.HELD));
    return stopped.map(closure -> "Its closure is held: send the notice again, or reinstate.");
  }

  /** Where the state sends one unasked, has a certificate follow once the gap counts as a loss. */
  public static void scheduleCertificate(
      LockedCase locked, Member member, LocalDate lastCoveredDay) {
    if (locked.policy().get(Procedures.CERTIFICATE_AT_END)) {
      locked.remind(
          Reminder.Kind.CERTIFICATE,
          member.ref(),
          lastCoveredDay.plusDays(locked.policy().get(Procedures.CERTIFICATE_GAP_DAYS) + 2L));
    }
  }

  private Closure confirm(LockedCase locked, Closure closure) {
    Closure confirmed =
        closures.save(
            locked,
            closure.with(
                ClosureStatus.CONFIRMED,
                ending ->
                    ending.lifted() ? ending : end(locked, ending, closure.lastCoveredDay())));
    List<Member> ended = locked.where(member -> confirmed.ends(member.ref()));
    if (closure.reason() != ClosureReason.DEATH) {
      ended.forEach(member -> scheduleCertificate(locked, member, closure.lastCoveredDay()));
    }
    locked.note(
        "closure.confirmed",
        "The last covered day of "
            + CaseJournal.names(ended)
            + " is "
            + closure.lastCoveredDay()
            + ".");
    List<Standing> people = ended.stream().map(member -> timeline.standingOf(member.id())).toList();
    letters.send(
        locked,
        words ->
            new CaseClosed(
                words.household(),
                closure.id(),
                closure.reason().name(),
                closure.lastCoveredDay(),
                people));
    locked.report(new Happening.ClosureConfirmed());
    return confirmed;
  }

  /** Ends one person's coverage, and gives their part with the days taken. */
  private static Ending end(LockedCase locked, Ending ending, LocalDate lastDay) {
    Member member = locked.member(ending.ref());
    locked.coverageOf(member).takeAway(held -> ending.applyTo(held, locked.id(), lastDay));
    return ending.having(member.timeline().after(lastDay, ending.takes(locked.id())));
  }

  private static @Nullable String joined(@Nullable String first, @Nullable String second) {
    return first == null ? second : second == null ? first : first + ", " + second;
  }
}
