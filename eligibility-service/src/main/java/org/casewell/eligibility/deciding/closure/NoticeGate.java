package org.casewell.eligibility.deciding.closure;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.casewell.eligibility.deciding.requests.RequestInformation;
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
  private final RequestInformation requestInformation;

  NoticeGate(
      ClosureRepository closures,
      UndoClosure undoClosure,
      CoverageTimeline timeline,
      HouseholdLetters letters,
      RequestInformation requestInformation) {
    this.closures = closures;
    this.undoClosure = undoClosure;
    this.timeline = timeline;
    this.letters = letters;
    this.requestInformation = requestInformation;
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
        closure.notice() != null && ending.stream().allMatch(one -> isEnding(locked, one));
    closures.add(locked, closure);
    if (closure.reason().isOutsideTheFacts()) {
      ending.forEach(member -> locked.update(member, edit -> edit.stage(Stage.CLOSED)));
      requestInformation.stopWaitingFor(locked, closure.refs());
    }
    locked.note(
        "closure.proposed",
        "Closure proposed for " + CaseJournal.names(ending) + ": " + closure.reason() + ".");
    awaitMailing(locked, closure.id(), "closure");
    LocalDate from = Dates.earlier(closure.lastCoveredDay(), locked.today());
    LetterContent content =
        rest.and(closure.people().stream().map(one -> one.news(from)).toList())
            .whileClosing(closing(locked));
    Map<String, String> codes = locked.policy().get(Procedures.NOTICE_CODES);
    String code = joined(secondReason ? codes.get("SECOND_REASON") : null, closure.noticeCode());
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

  /** The refs of those whom no other letter may tell that their coverage goes on. */
  public Set<String> closing(LockedCase locked) {
    return Closure.awaitingNotice(closures.of(locked));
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
    Closure closure = closures.find(locked, matter).orElse(null);
    if (closure == null || closure.noticeMailedOn() != null) {
      return;
    }
    Closure mailed = closure.mailed(mailedOn, ClientDates.heardOn(locked, mailedOn));
    if (mailed.status() == ClosureStatus.AWAITING_NOTICE) {
      confirm(locked, mailed);
    } else {
      closures.save(locked, mailed);
    }
  }

  @Override
  public Optional<String> returned(LockedCase locked, UUID matter) {
    Optional<Closure> stopped = closures.find(locked, matter).filter(Closure::stopsIfReturned);
    stopped.ifPresent(closure -> undoClosure.suspend(locked, closure, ClosureStatus.HELD));
    // Nothing is held if everyone in it has been approved again since.
    return stopped
        .filter(closure -> closures.get(locked, matter).status() == ClosureStatus.HELD)
        .map(closure -> "Its closure is held: send the notice again, or reinstate.");
  }

  /** Where the state sends one unasked, has a certificate follow once the gap counts as a loss. */
  public static void scheduleCertificate(
      LockedCase locked, Member member, LocalDate lastCoveredDay) {
    if (locked.policy().get(Procedures.CERTIFICATE_AT_END)) {
      int gapDays = locked.policy().get(Procedures.CERTIFICATE_GAP_DAYS);
      locked.remind(Reminder.Kind.CERTIFICATE, member.ref(), lastCoveredDay.plusDays(gapDays + 2L));
    }
  }

  /** Whether the member is in another closure that is neither held nor under appeal. */
  private boolean isEnding(LockedCase locked, Member member) {
    return closures.looming(locked, member).stream()
        .map(Closure::status)
        .anyMatch(status -> status != ClosureStatus.UNDER_APPEAL && status != ClosureStatus.HELD);
  }

  private Closure confirm(LockedCase locked, Closure closure) {
    LocalDate lastDay = closure.lastCoveredDay();
    Closure confirmed =
        closure.with(
            ClosureStatus.CONFIRMED, one -> one.lifted() ? one : end(locked, one, lastDay));
    closures.save(locked, confirmed);
    List<Member> ended = locked.where(member -> confirmed.ends(member.ref()));
    if (closure.reason() != ClosureReason.DEATH) {
      ended.forEach(member -> scheduleCertificate(locked, member, lastDay));
    }
    String names = CaseJournal.names(ended);
    locked.note("closure.confirmed", "The last covered day of " + names + " is " + lastDay + ".");
    List<Standing> people = ended.stream().map(member -> timeline.standingOf(member.id())).toList();
    String reason = closure.reason().name();
    letters.send(
        locked,
        words ->
            new CaseClosed(
                words.household(),
                closure.id(),
                reason,
                lastDay,
                people,
                words.timelines(confirmed.refs())));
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
