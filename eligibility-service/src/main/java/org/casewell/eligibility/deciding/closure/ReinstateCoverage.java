package org.casewell.eligibility.deciding.closure;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.events.ClosureLifted;
import org.casewell.events.MemberResult;

/**
 * Call this when it is settled that people leave a closure for good: {@code reinstate} gives their
 * days back, as after a hearing that they won, and {@code supersede} gives none, because a new
 * decision has replaced the closure. To pause a closure, call {@link UndoClosure#suspend}.
 */
@Singleton
public class ReinstateCoverage {
  private final ClosureRepository closures;
  private final UndoClosure undoClosure;
  private final NoticeGate gate;
  private final HouseholdLetters letters;

  ReinstateCoverage(
      ClosureRepository closures,
      UndoClosure undoClosure,
      NoticeGate gate,
      HouseholdLetters letters) {
    this.closures = closures;
    this.undoClosure = undoClosure;
    this.gate = gate;
    this.letters = letters;
  }

  /**
   * Gives these people their days back with no gap, unless another closure takes them too, and
   * tells the household.
   */
  public Closure reinstate(LockedCase locked, Closure closure, Set<String> refs) {
    return reinstateFrom(locked, closure, refs, LocalDate.MIN);
  }

  /** The same for the days from one on. */
  public Closure reinstateFrom(
      LockedCase locked, Closure closure, Set<String> refs, LocalDate from) {
    Closure restored = undoClosure.giveBack(locked, closure, refs, from);
    Closure lifted = undoClosure.takeOut(locked, restored, refs, ClosureStatus.REINSTATED);
    LocalDate since = Dates.earlier(closure.lastCoveredDay(), locked.today());
    var news = new ArrayList<MemberNews>();
    for (Member member : locked.where(one -> refs.contains(one.ref()))) {
      if (member.timeline().reaches(locked.today())
          && closures.looming(locked, member).stream()
              .allMatch(
                  other ->
                      other.status() == ClosureStatus.UNDER_APPEAL
                          || other.status() == ClosureStatus.HELD)) {
        news.add(MemberNews.of(member.ref(), MemberResult.Result.RESTORED, List.of(), since));
      }
    }
    // A decision's closure letter carries the other members' results too, so those are told anew.
    boolean evenIfUnaware = closure.reason() == ClosureReason.NO_LONGER_ELIGIBLE;
    letters.send(
        locked,
        words ->
            new ClosureLifted(
                words.household(),
                closure.id(),
                lifted.status().stands(),
                news.isEmpty()
                    ? null
                    : words.results(LetterContent.of(news).whileClosing(gate.closing(locked))),
                evenIfUnaware,
                words.timelines(refs)));
    return rewriteUnmailed(locked, lifted);
  }

  /** Takes people out because their coverage has been settled afresh. It gives no days back. */
  public void supersede(LockedCase locked, Closure closure, Set<String> refs) {
    Closure rest = undoClosure.takeOut(locked, closure, refs, ClosureStatus.REPLACED);
    if (!rest.status().stands()) {
      undoClosure.stopLetter(locked, closure);
    }
    rewriteUnmailed(locked, rest);
  }

  /** The same for one member, in each of these of their closures that has yet to take effect. */
  public void supersede(LockedCase locked, Member member, Predicate<Closure> chosen) {
    closures.looming(locked, member).stream()
        .filter(chosen)
        .forEach(closure -> supersede(locked, closure, Set.of(member.ref())));
  }

  /**
   * Call this before a closure that takes effect at once. No letter may then promise a later day,
   * so those who are closed leave each closure that has not had its notice.
   */
  void makeWayFor(LockedCase locked, Set<String> refs, LocalDate lastDay) {
    for (Closure earlier : closures.of(locked)) {
      Set<String> overtaken = earlier.refs().stream().filter(refs::contains).collect(toSet());
      if (overtaken.isEmpty() || earlier.lastCoveredDay().isBefore(lastDay)) {
        continue;
      }
      if (earlier.awaitsNotice()) {
        supersede(locked, earlier, overtaken);
      } else if (earlier.status() == ClosureStatus.CONFIRMED
          && earlier.noticeMailedOn() == null
          && overtaken.equals(earlier.refs())) {
        undoClosure.stopLetter(locked, earlier);
      }
    }
  }

  /** A letter that is still in the office must not name someone who has been taken out. */
  private Closure rewriteUnmailed(LockedCase locked, Closure closure) {
    return closure.status() == ClosureStatus.AWAITING_NOTICE
        ? gate.proposeAgain(locked, closure, closure.secondTry())
        : closure;
  }
}
