package org.casewell.eligibility.deciding.closure;

import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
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
          closure ->
              (closure.reason() == ClosureReason.INFORMATION_NOT_PROVIDED
                      || closure.reason() == ClosureReason.STATUS_NOT_VERIFIED)
                  && requests
                      .missed(locked)
                      .of(member, closure.reason() == ClosureReason.STATUS_NOT_VERIFIED)
                      .isEmpty(),
          "has sent what was missing");
    }
  }

  private void cancel(LockedCase locked, Member member, Predicate<Closure> groundless, String why) {
    for (Closure closure : closures.looming(locked, member)) {
      if (groundless.test(closure)) {
        locked.note(
            "closure.reinstated", member.name().full() + " " + why + ", and is reinstated.");
        reinstateCoverage.reinstate(
            locked, closures.get(locked, closure.id()), Set.of(member.ref()));
      }
    }
  }
}
