package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseMembers;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.renewals.evidence.DataSources;
import org.casewell.eligibility.renewals.evidence.Evidence;
import org.casewell.policy.Policy;

/**
 * A snapshot of a case with all the records that its renewals turn on. Each list is oldest first.
 */
public record RenewalFile(
    CaseFile file,
    List<Evidence> evidence,
    List<Renewal> renewals,
    List<InformationRequest> requests,
    List<Closure> closures,
    List<SpendDown> spendDowns)
    implements CaseMembers {

  @Override
  public List<Member> members() {
    return file.members();
  }

  public LocalDate today() {
    return file.policy().date();
  }

  public Policy policy() {
    return file.policy();
  }

  public DataSources sources() {
    return new DataSources(evidence, file.policy());
  }

  public Optional<Renewal> renewalOf(Member member) {
    return renewals.stream()
        .filter(
            renewal ->
                renewal.person().equals(member.ref()) && renewal.status() != RenewalStatus.REAPPLY)
        .reduce((earlier, later) -> later);
  }

  /** Covered with no end in sight. */
  public boolean isEnrolled(Member member) {
    return member.hasOngoingCoverage()
        && member.stage().isInPlay()
        && member.isAlive()
        && closures.stream().noneMatch(closure -> closure.loomsOver(member.ref(), today()));
  }

  /** Those who are enrolled, and whom no renewal is deciding. */
  public List<Member> betweenRenewals() {
    return file.where(
        member ->
            isEnrolled(member)
                && renewalOf(member).filter(renewal -> renewal.status().isOpen()).isEmpty());
  }

  public Optional<Closure> lastClosureOf(Member member) {
    return closures.stream()
        .filter(closure -> closure.ends(member.ref()))
        .reduce((earlier, later) -> later);
  }

  /**
   * The same, unless a move or the person's own wish, which no paperwork undoes, ends those days
   * too.
   */
  public Optional<Closure> curableClosureOf(Member member) {
    return lastClosureOf(member)
        .filter(
            last ->
                closures.stream()
                    .noneMatch(
                        other ->
                            other.ends(member.ref())
                                && (other.reason() == ClosureReason.MOVED_OUT_OF_STATE
                                    || other.reason() == ClosureReason.OWN_REQUEST)
                                && !other.lastCoveredDay().isBefore(last.proposedOn())));
  }

  /**
   * The case on which to judge whether a closure should be cancelled. Once coverage has ended, that
   * is only if data or a change came in its last days, which a missed daily run did not weigh.
   * Later data is left out.
   */
  public Optional<RenewalFile> whileStillCovered(Closure closure, Member member) {
    if (closure.loomsOver(member.ref(), today())) {
      return Optional.of(this);
    }
    List<Evidence> inTime =
        evidence.stream()
            .filter(one -> !one.receivedOn().isAfter(closure.lastCoveredDay()))
            .toList();
    boolean mayBeUnweighed =
        closure.ends(member.ref())
            && member.stage() == Stage.CLOSED
            && !member.timeline().reaches(today())
            && !today()
                .isAfter(RenewalSchedule.reconsideredThrough(closure.lastCoveredDay(), policy()))
            && curableClosureOf(member).filter(closure::equals).isPresent()
            && (inTime.stream().anyMatch(one -> !one.receivedOn().isBefore(closure.proposedOn()))
                || lastChangedWhileCovered(closure));
    return mayBeUnweighed
        ? Optional.of(new RenewalFile(file, inTime, renewals, requests, closures, spendDowns))
        : Optional.empty();
  }

  private boolean lastChangedWhileCovered(Closure closure) {
    LocalDate latest =
        members().stream()
            .map(member -> member.versionOn(LocalDate.MAX).from())
            .reduce(LocalDate.MIN, Dates::later);
    return closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL
        && latest.isAfter(closure.proposedOn())
        && !latest.isAfter(closure.lastCoveredDay());
  }

  public Optional<InformationRequest> lastRequest(String ref, ItemKind kind) {
    return requests.stream()
        .filter(request -> request.asks(ref, kind))
        .reduce((earlier, later) -> later);
  }

  /** The end of a reasonable opportunity period that has been mailed and not answered. */
  public Optional<LocalDate> proofDueOn(Member member) {
    return lastRequest(member.ref(), ItemKind.PROOF_OF_STATUS)
        .filter(
            request ->
                request.status() == RequestStatus.OPEN
                    && request.dueOn().isAfter(member.appliedOn()))
        .map(InformationRequest::dueOn);
  }

  /** The first month of the certification period. Retroactive months are not part of it. */
  public YearMonth periodStart(Member member) {
    return YearMonth.from(
        renewals.stream()
            .filter(renewal -> renewal.person().equals(member.ref()))
            .map(Renewal::renewedFrom)
            .filter(Objects::nonNull)
            .reduce(member.appliedOn(), Dates::later));
  }

  public RenewalFile with(Member changed) {
    return new RenewalFile(file.with(changed), evidence, renewals, requests, closures, spendDowns);
  }
}
