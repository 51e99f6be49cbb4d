package org.casewell.eligibility.renewal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.closure.Closure;
import org.casewell.eligibility.closure.ClosureReason;
import org.casewell.eligibility.closure.ClosureStatus;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.RenewalSettings;
import org.jspecify.annotations.Nullable;

/**
 * The time since a closure for paperwork took effect.
 *
 * @param renewal null when the paperwork was a request between renewals
 */
record Gap(Closure closure, @Nullable Renewal renewal) {

  static Gap of(Lapse lapse) {
    return new Gap(lapse.closure(), lapse.renewal());
  }

  /** The gap of either kind that an application of this day reaches back over. */
  static Optional<Gap> before(LocalDate appliedOn, Member member, Dossier dossier) {
    return Lapse.of(member, dossier)
        .filter(
            lapse ->
                lapse.closure().status() == ClosureStatus.CONFIRMED
                    && lapse.isOpenOn(appliedOn, dossier.policy())
                    && appliedOn.isAfter(lapse.closure().lastCoveredDay()))
        .map(Gap::of)
        .or(() -> unscheduled(appliedOn, member, dossier));
  }

  /** After an unanswered request, where the state reconsiders that and this day is in time. */
  static Optional<Gap> unscheduled(LocalDate day, Member member, Dossier dossier) {
    return dossier
        .curableClosureOf(member)
        .filter(
            closure ->
                dossier.policy().get(RenewalSettings.UNSCHEDULED_COUNTS)
                    && closure.reason() == ClosureReason.INFORMATION_NOT_PROVIDED
                    && closure.status() == ClosureStatus.CONFIRMED
                    && !closure.wasReconsideredFor(member.ref())
                    && member.isAlive()
                    && !member.byHand()
                    && isInTime(day, closure.lastCoveredDay(), dossier))
        .map(closure -> new Gap(closure, null));
  }

  /** What the agency asks for in that time may come by its own deadline. */
  private static boolean isInTime(LocalDate day, LocalDate lastCoveredDay, Dossier dossier) {
    LocalDate through = Schedule.reconsideredThrough(lastCoveredDay, dossier.policy());
    return day.isAfter(lastCoveredDay)
        && (!day.isAfter(through)
            || dossier.requests().stream()
                .anyMatch(
                    request ->
                        request.askedOn().isAfter(lastCoveredDay)
                            && !request.askedOn().isAfter(through)
                            && !day.isAfter(request.dueOn())));
  }

  LocalDate firstDayLost() {
    return closure.lastCoveredDay().plusDays(1);
  }

  /** The occasion on which its months are decided. */
  Review review(Member member, Dossier dossier) {
    if (renewal == null) {
      return Review.NOT_DUE;
    }
    YearMonth usual =
        YearMonth.from(renewal.dueOn())
            .minusMonths(dossier.policy().get(RenewalSettings.ADULT_MONTHS) - 1L);
    return new Review(
        Review.Occasion.RENEWAL,
        Collections.min(List.of(usual, dossier.periodStart(member))),
        renewal.startedOn(),
        Review.Cure.OVER);
  }
}
