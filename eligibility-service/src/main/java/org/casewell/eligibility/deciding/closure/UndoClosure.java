package org.casewell.eligibility.deciding.closure;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Set;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.events.ClosureLifted;

/**
 * Call {@link #suspend} to give a closure's days back for the time being, during an appeal or after
 * a returned notice. To take people out for good, call {@link ReinstateCoverage}, which is built
 * from the other steps here and also tells the household.
 */
@Singleton
public class UndoClosure {
  private final ClosureRepository closures;
  private final HouseholdLetters letters;

  UndoClosure(ClosureRepository closures, HouseholdLetters letters) {
    this.closures = closures;
    this.letters = letters;
  }

  /**
   * Gives the days back while an appeal or a returned notice is dealt with. Anyone who has been
   * approved again since is taken out, so that this closure cannot later end the new coverage.
   */
  public void suspend(LockedCase locked, Closure closure, ClosureStatus status) {
    Set<String> approvedSince =
        closure.endings().stream()
            .filter(
                ending ->
                    closure.status() == ClosureStatus.CONFIRMED
                        && locked.member(ending.ref()).timeline().allOngoing().stream()
                            .anyMatch(ending.takes(locked.id())))
            .map(Ending::ref)
            .collect(toSet());
    Closure restored =
        giveBack(locked, closure, closure.refs(), LocalDate.MIN).with(status, ending -> ending);
    stopLetter(locked, closure);
    takeOut(locked, restored, approvedSince, ClosureStatus.REPLACED);
  }

  /**
   * Grants these people the days that the closure took, from a day on. The closure that it gives is
   * not stored yet.
   */
  Closure giveBack(LockedCase locked, Closure closure, Set<String> refs, LocalDate from) {
    return closure.with(
        closure.status(),
        ending -> {
          if (ending.lifted() || !refs.contains(ending.ref())) {
            return ending;
          }
          DaysOwed owed = DaysOwed.of(closure, ending.ref(), from, closures.of(locked));
          owed.takenOver().forEach(other -> closures.save(locked, other));
          locked.coverageOf(locked.member(ending.ref())).grant(held -> held.grantAll(owed.days()));
          return ending.afresh();
        });
  }

  /** Stores the closure without these people, and lets decisions reach them again. */
  Closure takeOut(LockedCase locked, Closure closure, Set<String> refs, ClosureStatus whenEmpty) {
    boolean emptied = refs.containsAll(closure.refs());
    Closure rest =
        closures.save(
            locked,
            closure.with(
                emptied ? whenEmpty : closure.status(),
                ending -> refs.contains(ending.ref()) ? ending.lift() : ending));
    if (emptied) {
      AwaitsNotice.stopWaiting(locked, closure.id());
    }
    for (Member member :
        locked.where(
            member ->
                refs.contains(member.ref())
                    && (member.stage() == Stage.CLOSED || member.stage() == Stage.DENIED))) {
      if (DaysOwed.rivals(closure, member.ref(), closures.of(locked)).stream()
          .noneMatch(other -> other.reason().isOutsideTheFacts())) {
        // The engine would otherwise end what a worker's or a hearing's ruling has just given back.
        boolean byHand = member.byHand() || closure.reason() == ClosureReason.DECIDED_BY_HAND;
        locked.update(member, edit -> edit.stage(Stage.DECIDED).byHand(byHand));
      }
    }
    return rest;
  }

  /** Has notice-service withdraw the closure's letter, if it is still in the office. */
  void stopLetter(LockedCase locked, Closure closure) {
    AwaitsNotice.stopWaiting(locked, closure.id());
    letters.send(
        locked,
        words ->
            new ClosureLifted(
                words.household(),
                closure.id(),
                false,
                null,
                false,
                words.timelines(closure.refs())));
  }
}
