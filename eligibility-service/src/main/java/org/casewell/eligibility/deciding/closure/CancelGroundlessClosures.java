package org.casewell.eligibility.deciding.closure;

import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;

/**
 * Call this after a change or an answer, when it is not yet known whether a closure is affected. It
 * finds those that have yet to take effect and whose reason no longer holds, and passes them to
 * {@link ReinstateCoverage}. A caller that already knows the closure calls that class directly.
 */
@Singleton
public class CancelGroundlessClosures {
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final InformationRequestRepository requests;

  CancelGroundlessClosures(
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      InformationRequestRepository requests) {
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.requests = requests;
  }

  /** For someone whom a change has brought into a protected period, as by a pregnancy. */
  public void afterChange(LockedCase locked, CaseFile before) {
    for (Member member :
        locked.where(
            member ->
                member.protection(locked.policy()).isPresent()
                    && before
                        .find(member.ref())
                        .filter(was -> was.protection(before.policy()).isEmpty())
                        .isPresent())) {
      cancel(
          locked,
          member,
          closure -> !closure.reason().endsProtectedCoverage(),
          "is now in a protected period");
    }
  }

  /** For someone who was being closed for missing information, and has now sent it. */
  public void afterAnswer(LockedCase locked) {
    for (Member member : locked.members()) {
      cancel(
          locked,
          member,
          closure -> missedNothing(locked, member, closure),
          "has sent what was missing");
    }
  }

  /**
   * For someone who was closed for ignoring a request that never reached them. The days come back
   * even if they have passed.
   */
  public void afterReturn(LockedCase locked) {
    for (Member member : locked.where(one -> one.stage() == Stage.CLOSED && one.isAlive())) {
      closures.of(locked).stream()
          .filter(closure -> closure.ends(member.ref()))
          .reduce((earlier, later) -> later)
          .filter(
              last ->
                  missedNothing(locked, member, last)
                      && (last.loomsOver(member.ref(), locked.today())
                          || wasNeverAsked(locked, member)))
          .ifPresent(last -> reinstate(locked, member, last, "never got the request"));
    }
  }

  private boolean wasNeverAsked(LockedCase locked, Member member) {
    return requests.of(locked).stream()
        .anyMatch(
            request ->
                request.status() == InformationRequest.RequestStatus.AWAITING_NOTICE
                    && request.dueOn().isBefore(locked.today())
                    && request.items().stream().anyMatch(item -> item.bearsOn(member)));
  }

  /**
   * Whether this is a closure for an unanswered request, and no deadline stands missed any more.
   */
  private boolean missedNothing(LockedCase locked, Member member, Closure closure) {
    boolean proofOfStatus = closure.reason() == ClosureReason.STATUS_NOT_VERIFIED;
    return (proofOfStatus || closure.reason() == ClosureReason.INFORMATION_NOT_PROVIDED)
        && requests.missed(locked).of(member, proofOfStatus).isEmpty();
  }

  private void cancel(LockedCase locked, Member member, Predicate<Closure> groundless, String why) {
    for (Closure closure : closures.looming(locked, member)) {
      if (groundless.test(closure)) {
        reinstate(locked, member, closure, why);
      }
    }
  }

  private void reinstate(LockedCase locked, Member member, Closure closure, String why) {
    locked.note("closure.reinstated", member.name().full() + " " + why + ", and is reinstated.");
    reinstateCoverage.reinstate(locked, closures.get(locked, closure.id()), Set.of(member.ref()));
  }
}
