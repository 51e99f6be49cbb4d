package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.rules.facts.Review;
import org.jspecify.annotations.Nullable;

/**
 * An answer to a notice of noncompliance that comes after coverage has ended. It counts as an
 * application of its own day, so an answer in August must show July: 42 CFR 435.558(f).
 *
 * @param followUp the request that the agency sent because the answer did not show those months
 */
record LateEngagementAnswer(LocalDate answeredOn, @Nullable InformationRequest followUp) {

  /**
   * Nothing if the gap has another cause, or the answer came while the person was still covered.
   */
  static Optional<LateEngagementAnswer> to(
      CoverageGap gap, Member member, RenewalFile renewalFile) {
    LocalDate lastCoveredDay = gap.closure().lastCoveredDay();
    InformationRequest followUp =
        renewalFile.requests().stream()
            .filter(
                request ->
                    request.asks(member.ref(), ItemKind.ENGAGEMENT)
                        && request.askedOn().isAfter(lastCoveredDay))
            .findFirst()
            .orElse(null);
    LocalDate answeredOn =
        followUp != null && gap.renewal() == null
            ? followUp.askedOn()
            : gap.formReturnedOn().orElse(renewalFile.today());
    return gap.isForEngagement() && answeredOn.isAfter(lastCoveredDay)
        ? Optional.of(new LateEngagementAnswer(answeredOn, followUp))
        : Optional.empty();
  }

  /**
   * A month before that of the answer is covered only if an application made in it would have been
   * approved.
   */
  Review reviewOn(LocalDate day, LocalDate today) {
    if (YearMonth.from(day).isBefore(YearMonth.from(answeredOn))) {
      return asApplicationOf(day);
    }
    boolean cureOver =
        followUp != null && (followUp.status() == RequestStatus.ANSWERED || wasIgnored(today));
    return new Review(
        Review.Occasion.APPLICATION,
        null,
        answeredOn,
        cureOver ? Review.Cure.OVER : Review.Cure.OPEN);
  }

  static Review asApplicationOf(LocalDate day) {
    return new Review(Review.Occasion.APPLICATION, null, day, Review.Cure.OVER);
  }

  /**
   * The day on which the answer is decided as it stands, if the request that followed it gets no
   * reply.
   */
  Optional<LocalDate> decidedAsItStandsOn() {
    return Optional.ofNullable(followUp)
        .filter(request -> request.status() == RequestStatus.OPEN)
        .map(request -> request.dueOn().plusDays(1));
  }

  boolean wasIgnored(LocalDate today) {
    return decidedAsItStandsOn().filter(day -> !day.isAfter(today)).isPresent();
  }
}
