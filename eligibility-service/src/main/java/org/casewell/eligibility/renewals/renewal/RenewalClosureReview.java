package org.casewell.eligibility.renewals.renewal;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.rules.Engine;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Review;
import org.casewell.rules.trace.Finding;

/**
 * Answers two questions about the closures that renewals and the checks between them have proposed:
 * whether one has taken effect, and whether its people have proved eligible after all. Stores
 * nothing.
 */
public record RenewalClosureReview(RenewalFile renewalFile) {
  /** The days on which someone's old period has run out. */
  public Stream<LocalDate> nextDays() {
    return renewalFile.members().stream()
        .flatMap(member -> closureOf(member).filter(closure -> leadsOn(closure, member)).stream())
        .filter(closure -> closure.status() == ClosureStatus.CONFIRMED)
        .map(closure -> closure.lastCoveredDay().plusDays(1));
  }

  /** Whether the member's closure has taken effect, so that decisions can reach them again. */
  boolean hasRunOut(Member member) {
    return closureOf(member)
        .filter(
            closure ->
                leadsOn(closure, member) && !closure.loomsOver(member.ref(), renewalFile.today()))
        .isPresent();
  }

  /**
   * Those in a closure who turn out to be eligible before their coverage ends, as when a job ends
   * or a wage file arrives late.
   */
  List<Member> stillEligible(Closure closure, Engine engine) {
    return renewalFile.where(
        member ->
            closure.reason().comesFromRenewal()
                && closureOf(member).filter(closure::equals).isPresent()
                && !member.byHand()
                && !formCameAfter(closure, member)
                && renewalFile
                    .whileStillCovered(closure, member)
                    .filter(
                        held ->
                            new RenewalClosureReview(held).wouldBeRenewed(closure, member, engine))
                    .isPresent());
  }

  /** Such a form is decided month by month instead. */
  private boolean formCameAfter(Closure closure, Member member) {
    return closure.status() == ClosureStatus.CONFIRMED
        && renewalFile
            .renewalOf(member)
            .map(Renewal::packet)
            .map(Packet::returnedOn)
            .filter(closure.lastCoveredDay()::isBefore)
            .isPresent();
  }

  private Optional<Closure> closureOf(Member member) {
    return renewalFile
        .lastClosureOf(member)
        .filter(
            closure ->
                member.stage() == Stage.CLOSED
                    && member.removedOn() == null
                    && (closure.reason().comesFromRenewal()
                        || closure.reason() == ClosureReason.ENGAGEMENT_NOT_SHOWN));
  }

  /** Someone who is closed for paperwork, with nothing left, stays closed until a form comes. */
  private boolean leadsOn(Closure closure, Member member) {
    return closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL
        || renewalFile
            .renewalOf(member)
            .filter(
                renewal -> renewal.status() == RenewalStatus.CLOSED_INELIGIBLE && renewal.hasForm())
            .isPresent()
        || member.hasOngoingCoverage()
        || (closure.reason() == ClosureReason.ENGAGEMENT_NOT_SHOWN
            && closure.endingOf(member.ref()).grounds().stream()
                .anyMatch(step -> step.finding() == Finding.SPEND_DOWN));
  }

  /**
   * The member is weighed as their renewal weighs them: on the household's word once it has given
   * it, and else on the data.
   */
  private boolean wouldBeRenewed(Closure closure, Member member, Engine engine) {
    Renewal renewal = renewalFile.renewalOf(member).orElseThrow();
    Ending ending = closure.endingOf(member.ref());
    Member restored =
        member
            .edit()
            .timeline(member.timeline().grantAll(ending.daysEnded()))
            .renewalDue(renewal.dueOn())
            .done();
    var review =
        new Review(
            Review.Occasion.RENEWAL,
            renewalFile.periodStart(member),
            renewal.startedOn(),
            Review.Cure.OPEN);
    var assessor =
        new RenewalAssessor(
            renewalFile.with(restored),
            engine,
            renewal.nextPeriodFrom(renewalFile.today()),
            who -> review);
    boolean movedOnOlderFacts =
        !ending.remaining().isEmpty()
            && renewalFile.anyone(
                other -> other.versionOn(LocalDate.MAX).from().isAfter(closure.proposedOn()));
    if (renewal.hasForm()) {
      Assessment now = assessor.onForm(List.of(restored)).get(0);
      return now.keepsCoverage()
          || ((closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL
                  || renewal.status() == RenewalStatus.CLOSED_INELIGIBLE)
              && isOutdated(ending, now));
    }
    if (movedOnOlderFacts) {
      return assessor.onStatement(List.of(restored)).get(0).keepsCoverage();
    }
    if (RenewalPlan.getsNoSecondReview(member, renewal.packet(), renewalFile)) {
      return false;
    }
    Assessment onData = assessor.onData(List.of(restored), renewalFile.sources()).get(0);
    return RenewalPlan.renewsFromData(onData) || showsLesserCoverage(ending, onData);
  }

  /**
   * 42 CFR 435.1200(b)(4): data that bears out CHIP or other lesser coverage counts after the
   * closure was proposed too.
   */
  private static boolean showsLesserCoverage(Ending ending, Assessment onData) {
    return onData.unverified().isEmpty()
        && !onData.lacksFacts()
        && ending.remaining().isEmpty()
        && onData.award().coverage().stream().anyMatch(days -> days.end() == null);
  }

  /**
   * Whether the facts have moved on since the closure: the result now turns on a missing one, or
   * leaves other coverage than the letter said.
   */
  private static boolean isOutdated(Ending ending, Assessment now) {
    Set<CoverageProgram> due =
        now.award().coverage().stream()
            .filter(days -> days.end() == null)
            .map(CoveredDays::program)
            .collect(toSet());
    return now.lacksFacts() || !due.equals(Set.copyOf(ending.remainingPrograms()));
  }
}
