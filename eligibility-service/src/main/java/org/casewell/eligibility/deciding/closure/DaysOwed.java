package org.casewell.eligibility.deciding.closure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;

/**
 * Works out what a person gets back when a closure is undone. Days that another confirmed closure
 * also ends pass to that closure, and never show as covered. Stores nothing.
 *
 * @param days the coverage to grant again
 * @param takenOver the other closures, with the days that have passed to them
 */
record DaysOwed(List<Holding> days, List<Closure> takenOver) {
  /**
   * Only the days from {@code from} on are owed. {@code all} are the case's closures, oldest first.
   */
  static DaysOwed of(Closure closure, String ref, LocalDate from, List<Closure> all) {
    Timeline owed = Timeline.EMPTY.grantAll(closure.endingOf(ref).daysEnded());
    if (!from.equals(LocalDate.MIN)) {
      owed = Timeline.of(owed.after(from.minusDays(1), holding -> true).stream());
    }
    var takenOver = new ArrayList<Closure>();
    for (Closure rival : rivals(closure, ref, all)) {
      if (rival.status() == ClosureStatus.CONFIRMED) {
        Ending part = rival.endingOf(ref);
        List<Holding> taken = owed.after(rival.lastCoveredDay(), part.takes(closure.caseId()));
        takenOver.add(
            rival.with(
                rival.status(), ending -> ending.equals(part) ? ending.having(taken) : ending));
        owed = part.applyTo(owed, closure.caseId(), rival.lastCoveredDay());
      }
    }
    return new DaysOwed(owed.holdings(), takenOver);
  }

  /** The person's other standing closures that came later, or were still running when this came. */
  static List<Closure> rivals(Closure closure, String ref, List<Closure> all) {
    var rivals = new ArrayList<Closure>();
    boolean later = false;
    for (Closure other : all) {
      if (other.id().equals(closure.id())) {
        later = true;
      } else if (other.ends(ref)
          && (later
              || other.status() != ClosureStatus.CONFIRMED
              || !other.lastCoveredDay().isBefore(closure.proposedOn()))) {
        rivals.add(other);
      }
    }
    return rivals;
  }
}
