package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Finds a decision's closure whose ground may have gone before it takes effect, although no fact
 * has changed. Stores nothing.
 */
final class OutdatedClosures {
  private static final int CHILD_UNDER_AGE = 19;

  private OutdatedClosures() {}

  /** The day as of which to decide the case again, if there is such a closure. */
  static Optional<LocalDate> dayToReview(RenewalFile file) {
    return file.closures().stream()
        .filter(
            closure ->
                closure.reason() == ClosureReason.NO_LONGER_ELIGIBLE
                    && closure.status() != ClosureStatus.UNDER_APPEAL)
        .flatMap(closure -> dayToReview(closure, file).stream())
        .max(naturalOrder());
  }

  private static Optional<LocalDate> dayToReview(Closure closure, RenewalFile file) {
    List<Finding> grounds =
        closure.endings().stream()
            .filter(ending -> closure.loomsOver(ending.ref(), file.today()))
            .flatMap(ending -> ending.grounds().stream())
            .map(Step::finding)
            .toList();
    LocalDate firstDayLost = closure.lastCoveredDay().plusDays(1);
    boolean overIncome =
        grounds.contains(Finding.COUNTABLE_OVER_LIMIT)
            || grounds.contains(Finding.INCOME_OVER_LIMIT);
    if (overIncome
        && closure.status() == ClosureStatus.CONFIRMED
        && limitsRiseBy(firstDayLost, file)) {
      return Optional.of(firstDayLost);
    }
    return grounds.contains(Finding.CHILD_NOT_COVERED) && everyChildIsCovered(file)
        ? Optional.of(file.today())
        : Optional.empty();
  }

  /**
   * A letter that goes out late, or a second time, can move the last covered day past the start of
   * the year's limits.
   */
  private static boolean limitsRiseBy(LocalDate day, RenewalFile file) {
    LocalDate decided = requireNonNullElse(file.file().decidedAsOf(), day);
    return Guideline.inForce(file.policy().on(day)).year()
        > Guideline.inForce(file.policy().on(decided)).year();
  }

  /** A parent in the adult group needs that: 42 CFR 435.119(c). */
  private static boolean everyChildIsCovered(RenewalFile file) {
    return file.nobody(
        child ->
            child.facts().youngerThan(CHILD_UNDER_AGE, file.today())
                && !child.hasLeftBy(file.today())
                && child.timeline().ongoing().isEmpty());
  }
}
