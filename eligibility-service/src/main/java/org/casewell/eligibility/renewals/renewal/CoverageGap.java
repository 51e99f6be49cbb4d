package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.RenewalSettings;
import org.jspecify.annotations.Nullable;

/**
 * The uncovered time after a closure for a missing form or answer, which a late one can still fill.
 *
 * @param renewal null when the paperwork was a request between renewals
 */
record CoverageGap(Closure closure, @Nullable Renewal renewal) {

  static CoverageGap of(LapsedRenewal lapse) {
    return new CoverageGap(lapse.closure(), lapse.renewal());
  }

  /** The gap of either kind that an application of this day reaches back over. */
  static Optional<CoverageGap> before(LocalDate appliedOn, Member member, RenewalFile renewalFile) {
    return LapsedRenewal.of(member, renewalFile)
        .filter(
            lapse ->
                lapse.closure().status() == ClosureStatus.CONFIRMED
                    && lapse.isOpenOn(appliedOn, renewalFile.policy())
                    && appliedOn.isAfter(lapse.closure().lastCoveredDay()))
        .map(CoverageGap::of)
        .or(() -> unscheduled(appliedOn, member, renewalFile));
  }

  /** After an unanswered request, where that is reconsidered and this day is in time. */
  static Optional<CoverageGap> unscheduled(LocalDate day, Member member, RenewalFile renewalFile) {
    return afterRequest(member, renewalFile)
        .filter(gap -> isInTime(day, gap.closure().lastCoveredDay(), renewalFile));
  }

  /** The member's gap of either kind that has not been decided, however old it is. */
  static Optional<CoverageGap> undecided(Member member, RenewalFile renewalFile) {
    return LapsedRenewal.of(member, renewalFile)
        .filter(lapse -> lapse.closure().status() == ClosureStatus.CONFIRMED && !member.byHand())
        .map(CoverageGap::of)
        .or(() -> afterRequest(member, renewalFile));
  }

  /**
   * Every state must reconsider a closure for community engagement: 42 CFR 435.558(f). For other
   * requests it is an option.
   */
  private static Optional<CoverageGap> afterRequest(Member member, RenewalFile renewalFile) {
    return renewalFile
        .curableClosureOf(member)
        .filter(
            closure ->
                closure.reason() == ClosureReason.ENGAGEMENT_NOT_SHOWN
                    || (closure.reason() == ClosureReason.INFORMATION_NOT_PROVIDED
                        && renewalFile.policy().get(RenewalSettings.UNSCHEDULED_COUNTS)))
        .filter(
            closure ->
                closure.status() == ClosureStatus.CONFIRMED
                    && !closure.wasReconsideredFor(member.ref())
                    && member.isAlive()
                    && !member.byHand())
        .map(closure -> new CoverageGap(closure, null));
  }

  /** What the agency asks for in that time may come by its own deadline. */
  private static boolean isInTime(
      LocalDate day, LocalDate lastCoveredDay, RenewalFile renewalFile) {
    LocalDate through = RenewalSchedule.reconsideredThrough(lastCoveredDay, renewalFile.policy());
    return day.isAfter(lastCoveredDay)
        && (!day.isAfter(through)
            || renewalFile.requests().stream()
                .anyMatch(
                    request ->
                        request.askedOn().isAfter(lastCoveredDay)
                            && !request.askedOn().isAfter(through)
                            && !day.isAfter(request.dueOn())));
  }

  LocalDate firstDayLost() {
    return closure.lastCoveredDay().plusDays(1);
  }

  /**
   * Whether the person was sent a notice of noncompliance, and had not met the rule when they were
   * closed.
   */
  boolean isForEngagement() {
    if (renewal == null) {
      return closure.reason() == ClosureReason.ENGAGEMENT_NOT_SHOWN;
    }
    return requireNonNull(renewal.packet())
            .asks(RequestedItem.of(renewal.person(), ItemKind.ENGAGEMENT))
        && closure.endingOf(renewal.person()).grounds().stream()
            .noneMatch(EngagementFindings::passes);
  }

  Optional<LocalDate> formReturnedOn() {
    return Optional.ofNullable(renewal).map(Renewal::packet).map(Packet::returnedOn);
  }

  /**
   * The occasion on which its months are decided, unless a {@link LateEngagementAnswer} sets
   * another.
   */
  Review review(Member member, RenewalFile renewalFile) {
    if (renewal == null) {
      return Review.NOT_DUE;
    }
    YearMonth usual =
        YearMonth.from(renewal.dueOn())
            .minusMonths(renewalFile.policy().get(RenewalSettings.ADULT_MONTHS) - 1L);
    return new Review(
        Review.Occasion.RENEWAL,
        Collections.min(List.of(usual, renewalFile.periodStart(member))),
        renewal.startedOn(),
        // Nobody fails the rule who has not had its notice: 42 CFR 435.558(a).
        requireNonNull(renewal.packet())
                    .asks(RequestedItem.of(renewal.person(), ItemKind.ENGAGEMENT))
                || renewalFile
                    .lastRequest(renewal.person(), ItemKind.ENGAGEMENT)
                    .filter(
                        request ->
                            request.status() == InformationRequest.RequestStatus.ANSWERED
                                && !request.askedOn().isBefore(renewal.startedOn()))
                    .isPresent()
            ? Review.Cure.OVER
            : Review.Cure.OPEN);
  }
}
