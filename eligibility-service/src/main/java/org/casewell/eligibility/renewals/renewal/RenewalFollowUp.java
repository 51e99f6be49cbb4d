package org.casewell.eligibility.renewals.renewal;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.requests.InformationRequest;

/**
 * Follows a closure at renewal until it takes effect, and a late form until it is decided. If the
 * person proves eligible before their coverage ends, the closure is cancelled.
 */
@Singleton
public class RenewalFollowUp {
  private final PolicyEngines engines;
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final ReinstateCoverage reinstateCoverage;
  private final ReconsiderGap reconsiderGap;

  RenewalFollowUp(
      PolicyEngines engines,
      RenewalFileLoader renewalFiles,
      RenewalRepository renewals,
      ReinstateCoverage reinstateCoverage,
      ReconsiderGap reconsiderGap) {
    this.engines = engines;
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.reinstateCoverage = reinstateCoverage;
    this.reconsiderGap = reconsiderGap;
  }

  public void follow(LockedCase locked) {
    // What came in a closure's last days is weighed before the closure counts as having run out.
    reopenEligible(locked);
    for (Member member : locked.members()) {
      if (new RenewalClosureReview(renewalFiles.of(locked)).hasRunOut(member)) {
        locked.update(member, edit -> edit.stage(Stage.DECIDED));
        locked.report(new Happening.SpendDownsChanged());
      }
      resumeLateForm(locked, locked.member(member.ref()));
      decideIgnoredAnswer(locked, locked.member(member.ref()));
    }
    reopenEligible(locked);
  }

  /**
   * One person's return can let another back in: a parent in the adult group needs a covered child.
   */
  private void reopenEligible(LockedCase locked) {
    boolean reopened = true;
    while (reopened) {
      reopened = reopenFirstEligible(locked);
    }
  }

  /**
   * Undoes the first closure that has people who are eligible after all, and tells whether there
   * was one.
   */
  private boolean reopenFirstEligible(LockedCase locked) {
    RenewalFile renewalFile = renewalFiles.of(locked);
    for (Closure closure : renewalFile.closures()) {
      List<Member> eligible =
          new RenewalClosureReview(renewalFile).stillEligible(closure, engines.current());
      if (!eligible.isEmpty()) {
        reopen(locked, closure, eligible);
        return true;
      }
    }
    return false;
  }

  /** The days on which a closure has run out, or a late answer is decided as it stands. */
  public static Stream<LocalDate> nextDays(RenewalFile renewalFile) {
    return Stream.concat(
        new RenewalClosureReview(renewalFile).nextDays(),
        renewalFile.members().stream()
            .flatMap(
                member ->
                    unfinishedAnswer(member, renewalFile)
                        .flatMap(LateEngagementAnswer::decidedAsItStandsOn)
                        .stream()));
  }

  /**
   * Undoes these members' closure, so that their renewals go on. The old renewal date comes back
   * first, since the letter gives it.
   */
  void reopen(LockedCase locked, Closure closure, List<Member> members) {
    members.forEach(member -> reopen(locked, member));
    reinstateCoverage.reinstate(
        locked, closure, members.stream().map(Member::ref).collect(toSet()));
  }

  /** The same for a member whose closure has been undone already. */
  void reopen(LockedCase locked, Member member) {
    Renewal renewal = renewalFiles.of(locked).renewalOf(member).orElseThrow();
    locked.update(member, edit -> edit.renewalDue(renewal.dueOn()));
    renewals.save(locked, renewal.reopened(member));
  }

  /** A late form that lacked a fact is decided once the request for it has been answered. */
  private void resumeLateForm(LockedCase locked, Member member) {
    RenewalFile renewalFile = renewalFiles.of(locked);
    LapsedRenewal.of(member, renewalFile)
        .filter(lapse -> !member.byHand() && lapse.lateFormIsCompleted(renewalFile.requests()))
        .ifPresent(
            lapse ->
                reconsiderGap.reconsider(
                    locked, lapse.renewal().id(), Map.of(member.ref(), CoverageGap.of(lapse))));
  }

  /**
   * A late answer that did not show the months needed is denied once the time to show them has
   * passed.
   */
  private void decideIgnoredAnswer(LockedCase locked, Member member) {
    RenewalFile renewalFile = renewalFiles.of(locked);
    if (unfinishedAnswer(member, renewalFile)
        .filter(answer -> answer.wasIgnored(locked.today()))
        .isPresent()) {
      CoverageGap gap = CoverageGap.undecided(member, renewalFile).orElseThrow();
      reconsiderGap.reconsider(locked, gap.closure().id(), Map.of(member.ref(), gap));
    }
  }

  /** A late answer that waits for nothing but the request that followed it. */
  private static Optional<LateEngagementAnswer> unfinishedAnswer(
      Member member, RenewalFile renewalFile) {
    if (member.stage() != Stage.CLOSED) {
      return Optional.empty();
    }
    Optional<InformationRequest> latest =
        renewalFile.requests().stream()
            .filter(request -> request.items().stream().anyMatch(item -> item.bearsOn(member)))
            .reduce((earlier, later) -> later);
    return CoverageGap.undecided(member, renewalFile)
        .flatMap(gap -> LateEngagementAnswer.to(gap, member, renewalFile))
        .filter(answer -> latest.filter(request -> request.equals(answer.followUp())).isPresent());
  }
}
