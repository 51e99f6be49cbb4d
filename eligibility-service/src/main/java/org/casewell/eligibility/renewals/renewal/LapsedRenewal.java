package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.RenewalSettings;

/** A renewal that ended in a closure because a form or a proof did not come in time. */
record LapsedRenewal(Renewal renewal, Closure closure) {

  static Optional<LapsedRenewal> of(Member member, RenewalFile renewalFile) {
    return renewalFile
        .renewalOf(member)
        .filter(
            renewal ->
                member.isAlive()
                    && !renewal.status().isOpen()
                    && renewal.status() != RenewalStatus.CLOSED_INELIGIBLE
                    && renewal.status() != RenewalStatus.RENEWED_BY_FORM)
        .flatMap(
            renewal ->
                renewalFile
                    .curableClosureOf(member)
                    .filter(
                        closure ->
                            (closure.reason() == ClosureReason.NOT_RENEWED
                                    || closure.reason() == ClosureReason.STATUS_NOT_VERIFIED)
                                && renewal.packet() != null
                                && !closure
                                    .proposedOn()
                                    .isBefore(requireNonNull(renewal.endedOn())))
                    .map(closure -> new LapsedRenewal(renewal, closure)));
  }

  static Stream<LapsedRenewal> allOf(RenewalFile renewalFile) {
    return renewalFile.members().stream().flatMap(member -> of(member, renewalFile).stream());
  }

  /** Whether a late form was followed by requests for more, and all of them have been answered. */
  boolean lateFormIsCompleted(List<InformationRequest> requests) {
    if (!renewal.hasForm() || closure.status() != ClosureStatus.CONFIRMED) {
      return false;
    }
    LocalDate returnedOn = requireNonNull(requireNonNull(renewal.packet()).returnedOn());
    List<InformationRequest> since =
        requests.stream().filter(request -> !request.askedOn().isBefore(returnedOn)).toList();
    return !returnedOn.isBefore(closure.proposedOn())
        && !since.isEmpty()
        && since.stream().allMatch(request -> request.status() == RequestStatus.ANSWERED);
  }

  LocalDate firstDayLost() {
    return closure.lastCoveredDay().plusDays(1);
  }

  /** A form that came late but in time can be completed for as long again. */
  boolean isOpenOn(LocalDate day, Policy policy) {
    LocalDate through = RenewalSchedule.reconsideredThrough(closure.lastCoveredDay(), policy);
    LocalDate returned = requireNonNull(renewal.packet()).returnedOn();
    return closure.status() != ClosureStatus.CONFIRMED
        || !day.isAfter(through)
        || (returned != null
            && returned.isAfter(closure.lastCoveredDay())
            && !returned.isAfter(through)
            && !day.isAfter(returned.plusDays(policy.get(RenewalSettings.LATE_DAYS))));
  }
}
