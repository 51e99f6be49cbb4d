package org.casewell.eligibility.programs.food;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.programs.food.Certification.MonthlyBudget;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.food.FoodDetermination;
import org.jspecify.annotations.Nullable;

/**
 * A cut in food assistance whose letter has been mailed. It is kept so that the cut can be taken
 * back if the letter is returned.
 *
 * @param benefit the amount that its letter gives
 * @param before the budget that the cut took the place of
 * @param takenBack it was appealed in time, or its letter has come back and has not been mailed
 *     again
 */
@Stored("started-food-reduction")
record StartedReduction(
    UUID id,
    CaseId caseId,
    UUID certificationId,
    LocalDate proposedOn,
    YearMonth from,
    BigDecimal benefit,
    FoodDetermination before,
    boolean takenBack)
    implements CaseRecord {

  static StartedReduction of(Certification.Reduction cut, Certification was, YearMonth from) {
    return new StartedReduction(
        cut.id(),
        was.caseId(),
        was.id(),
        cut.proposedOn(),
        from,
        cut.result().benefit(),
        was.in(from),
        false);
  }

  /**
   * The certification with the old budget in each month that was lower on the strength of this
   * letter alone. Nothing when there is no such month. The cut waits again if its letter is still
   * true.
   *
   * @param next the next cut whose letter stands
   */
  Optional<Certification> takenBackFrom(
      Certification certification, @Nullable StartedReduction next) {
    List<MonthlyBudget> untold =
        certification.budgets().stream()
            .dropWhile(budget -> budget.from().isBefore(from))
            .takeWhile(budget -> next == null || budget.from().isBefore(next.from))
            .takeWhile(
                budget ->
                    isBelowOldAmount(budget.result())
                        && !Certification.endsOnRequest(budget.result()))
            .toList();
    if (untold.isEmpty()) {
      return Optional.empty();
    }
    Certification restored =
        certification.withBudgets(
            certification.budgets().stream()
                .map(
                    budget ->
                        untold.contains(budget) ? new MonthlyBudget(budget.from(), before) : budget)
                .toList());
    MonthlyBudget newest = certification.newest();
    boolean waitsAgain =
        certification.reduction() == null
            && untold.contains(newest)
            && newest.result().benefit().compareTo(benefit) == 0;
    return Optional.of(
        waitsAgain
            ? restored.awaiting(new Certification.Reduction(id, proposedOn, newest.result()))
            : restored);
  }

  boolean isBelowOldAmount(FoodDetermination budget) {
    return budget.benefit().compareTo(before.benefit()) < 0;
  }

  /** The same cut, but one that goes back to this budget if it is taken back. */
  StartedReduction restoring(FoodDetermination budget) {
    return new StartedReduction(
        id, caseId, certificationId, proposedOn, from, benefit, budget, takenBack);
  }

  StartedReduction returned() {
    return new StartedReduction(
        id, caseId, certificationId, proposedOn, from, benefit, before, true);
  }
}
