package org.casewell.eligibility.programs.food;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.food.FoodDetermination;

/**
 * A cut in food assistance whose letter has been mailed. It is kept so that the cut can be taken
 * back if the letter is returned.
 *
 * @param before the budget that the cut took the place of
 */
@Stored("started-food-reduction")
record StartedReduction(
    UUID id,
    CaseId caseId,
    UUID certificationId,
    LocalDate proposedOn,
    YearMonth from,
    FoodDetermination before)
    implements CaseRecord {
  /**
   * The certification with the old budget from the next month to be issued, and the cut waiting
   * again. Nothing when a later letter has set another amount.
   */
  Optional<Certification> takenBackFrom(Certification certification) {
    FoodDetermination cut = certification.newest().result();
    if (certification.endsOnRequest()
        || cut.benefit().compareTo(before.benefit()) >= 0
        || cut.benefit().compareTo(certification.in(from).benefit()) != 0) {
      return Optional.empty();
    }
    YearMonth unissued = Collections.max(List.of(from, certification.nextToIssue()));
    var again = new Certification.Reduction(id, proposedOn, cut);
    Certification restored = certification.from(unissued, before);
    return Optional.of(restored.awaiting(requireNonNullElse(certification.reduction(), again)));
  }

  /** The same cut, but one that goes back to this budget if it is taken back. */
  StartedReduction restoring(FoodDetermination budget) {
    return new StartedReduction(id, caseId, certificationId, proposedOn, from, budget);
  }

  static StartedReduction of(Certification.Reduction cut, Certification was, YearMonth from) {
    return new StartedReduction(
        cut.id(), was.caseId(), was.id(), cut.proposedOn(), from, was.in(from));
  }
}
