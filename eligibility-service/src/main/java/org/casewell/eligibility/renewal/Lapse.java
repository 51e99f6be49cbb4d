package org.casewell.eligibility.renewal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.closure.Closure;
import org.casewell.eligibility.closure.ClosureReason;
import org.casewell.eligibility.closure.ClosureStatus;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.RenewalSettings;

/** A closure for paperwork, with the renewal that led to it. */
record Lapse(Renewal renewal, Closure closure) {

  static Optional<Lapse> of(Member member, Dossier dossier) {
    return dossier
        .renewalOf(member)
        .filter(
            renewal ->
                member.isAlive()
                    && !renewal.status().isOpen()
                    && renewal.status() != RenewalStatus.CLOSED_INELIGIBLE
                    && renewal.status() != RenewalStatus.RENEWED_BY_FORM)
        .flatMap(
            renewal ->
                dossier
                    .curableClosureOf(member)
                    .filter(
                        closure ->
                            (closure.reason() == ClosureReason.NOT_RENEWED
                                    || closure.reason() == ClosureReason.STATUS_NOT_VERIFIED)
                                && renewal.packet() != null
                                && !closure
                                    .proposedOn()
                                    .isBefore(requireNonNull(renewal.endedOn())))
                    .map(closure -> new Lapse(renewal, closure)));
  }

  static Stream<Lapse> allOf(Dossier dossier) {
    return dossier.file().members().stream().flatMap(member -> of(member, dossier).stream());
  }

  LocalDate firstDayLost() {
    return closure.lastCoveredDay().plusDays(1);
  }

  /** A form that came late but in time can be completed for as long again. */
  boolean isOpenOn(LocalDate day, Policy policy) {
    LocalDate through = Schedule.reconsideredThrough(closure.lastCoveredDay(), policy);
    LocalDate returned = requireNonNull(renewal.packet()).returnedOn();
    return closure.status() != ClosureStatus.CONFIRMED
        || !day.isAfter(through)
        || (returned != null
            && returned.isAfter(closure.lastCoveredDay())
            && !returned.isAfter(through)
            && !day.isAfter(returned.plusDays(policy.get(RenewalSettings.LATE_DAYS))));
  }
}
