package org.casewell.eligibility.renewals.engagement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.OutreachRules;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.renewals.renewal.Renewal;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.eligibility.renewals.renewal.RenewalSchedule;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.EngagementSettings;

/**
 * Says when each adult's community engagement is next checked between renewals. Stores nothing.
 *
 * @param checks the case's, oldest first
 */
record InterimCheckSchedule(RenewalFile renewalFile, List<InterimCheck> checks) {

  /** The check that is open for a member, or the one that begins today. */
  Optional<InterimCheck> current(Member member) {
    LocalDate today = renewalFile.today();
    return open(member)
        .or(
            () ->
                nextStart(member)
                    .filter(day -> !day.isAfter(today))
                    .map(day -> InterimCheck.begun(member, lastVerified(member), today)));
  }

  Optional<InterimCheck> last(Member member) {
    return checks.stream()
        .filter(check -> check.person().equals(member.ref()))
        .reduce((earlier, later) -> later);
  }

  /** The check's notice of noncompliance. */
  Optional<InformationRequest> noticeOf(InterimCheck check) {
    return renewalFile.requests().stream()
        .filter(request -> request.id().equals(check.requestId()))
        .findFirst();
  }

  /**
   * The day after the cure period. There is none while the notice is unmailed, or has come back.
   */
  Optional<LocalDate> cureOverOn(InterimCheck check) {
    return noticeOf(check)
        .filter(notice -> notice.status() != RequestStatus.AWAITING_NOTICE)
        .map(notice -> notice.dueOn().plusDays(1));
  }

  /** For each member, the day on which a check begins or its cure period is over. */
  Stream<LocalDate> nextDays() {
    return renewalFile.members().stream()
        .flatMap(
            member ->
                open(member).map(this::cureOverOn).orElseGet(() -> nextStart(member)).stream());
  }

  /** Whether a renewal or a closure has come between. */
  boolean isOvertaken(InterimCheck check, Member member) {
    return !renewalFile.betweenRenewals().contains(member)
        || member.byHand()
        || renewalsOf(member).anyMatch(renewal -> renewal.startedOn().isAfter(check.startedOn()));
  }

  private Optional<InterimCheck> open(Member member) {
    return last(member).filter(check -> check.status() == InterimCheck.Status.OPEN);
  }

  /** A check whose cure period would run into the renewal is left to the renewal. */
  private Optional<LocalDate> nextStart(Member member) {
    Policy policy = renewalFile.policy();
    int every = EngagementChoices.of(policy).checkEveryMonths();
    LocalDate periodEnd = member.renewalDue();
    if (every == 0 || periodEnd == null || !isChecked(member)) {
      return Optional.empty();
    }
    LocalDate start =
        Dates.later(lastVerified(member).plusMonths(every).atDay(1), renewalFile.today());
    return Optional.of(start)
        .filter(
            day ->
                day.plusDays(policy.get(EngagementSettings.CURE_DAYS) + 1L)
                    .isBefore(RenewalSchedule.startsOn(periodEnd, policy)));
  }

  /** Someone who enrolled before the rule comes under it with their first renewal after it. */
  private boolean isChecked(Member member) {
    LocalDate lastReview =
        renewed(member).map(Renewal::startedOn).reduce(member.appliedOn(), Dates::later);
    return !member.byHand()
        && renewalFile.betweenRenewals().contains(member)
        && OutreachRules.isInAdultGroup(member)
        && !EngagementChoices.of(renewalFile.policy().on(lastReview)).groups().isEmpty();
  }

  /** The month of the latest application, renewal, check, or entry into the adult group. */
  private YearMonth lastVerified(Member member) {
    return YearMonth.from(
        Stream.of(
                renewed(member).map(Renewal::endedOn),
                last(member).map(InterimCheck::endedOn).stream(),
                member.coverage().ongoing().map(held -> held.days().start()).stream())
            .flatMap(days -> days)
            .filter(Objects::nonNull)
            .reduce(member.appliedOn(), Dates::later));
  }

  private Stream<Renewal> renewed(Member member) {
    return renewalsOf(member).filter(renewal -> renewal.renewedFrom() != null);
  }

  private Stream<Renewal> renewalsOf(Member member) {
    return renewalFile.renewals().stream().filter(renewal -> renewal.person().equals(member.ref()));
  }
}
