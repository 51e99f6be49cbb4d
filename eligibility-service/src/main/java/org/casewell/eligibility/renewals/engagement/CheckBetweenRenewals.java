package org.casewell.eligibility.renewals.engagement;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.CarryOutActs;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.events.MonthsAssessed;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.EngagementChoices;

/**
 * Checks adults' community engagement between renewals, in a state that has chosen to. Elsewhere it
 * reads nothing.
 */
@Singleton
public class CheckBetweenRenewals {

  private final PolicyEngines engines;
  private final RenewalFileLoader renewalFiles;
  private final InterimCheckRepository checks;
  private final RequestInformation requestInformation;
  private final ReinstateCoverage reinstateCoverage;
  private final CarryOutActs carryOut;

  CheckBetweenRenewals(
      PolicyEngines engines,
      RenewalFileLoader renewalFiles,
      InterimCheckRepository checks,
      RequestInformation requestInformation,
      ReinstateCoverage reinstateCoverage,
      CarryOutActs carryOut) {
    this.engines = engines;
    this.renewalFiles = renewalFiles;
    this.checks = checks;
    this.requestInformation = requestInformation;
    this.reinstateCoverage = reinstateCoverage;
    this.carryOut = carryOut;
  }

  /** Loads the checks of many cases in one statement, ahead of work on each. */
  public void load(List<LockedCase> all) {
    List<LockedCase> concerned = all.stream().filter(this::concerns).toList();
    if (!concerned.isEmpty()) {
      checks.load(concerned);
    }
  }

  /** Takes each member's check one step on. It is safe to call at any time. */
  public void advance(LockedCase locked) {
    if (!concerns(locked)) {
      return;
    }
    for (Member member : locked.members()) {
      cancelClosureIfCleared(locked, member);
      InterimCheckSchedule schedule = scheduleOf(locked);
      schedule
          .current(locked.member(member.ref()))
          .ifPresent(check -> carryOut(locked, plan(locked, check).next()));
    }
  }

  public Stream<LocalDate> nextDays(LockedCase locked) {
    if (concerns(locked)) {
      return scheduleOf(locked).nextDays();
    }
    return engines.current().book().changes(locked.state()).stream()
        .filter(
            day ->
                day.isAfter(locked.today())
                    && checksUnder(locked.policy().on(day))
                    && locked.anyone(Member::hasOngoingCoverage));
  }

  /** A closure can still be cancelled after the state has stopped checking. */
  private boolean concerns(LockedCase locked) {
    return checksUnder(locked.policy())
        || renewalFiles.of(locked).closures().stream().anyMatch(CheckBetweenRenewals::isOfACheck);
  }

  private static boolean checksUnder(Policy policy) {
    return EngagementChoices.of(policy).checkEveryMonths() > 0;
  }

  private static boolean isOfACheck(Closure closure) {
    return closure.reason() == ClosureReason.ENGAGEMENT_NOT_SHOWN;
  }

  private void cancelClosureIfCleared(LockedCase locked, Member member) {
    InterimCheckSchedule schedule = scheduleOf(locked);
    InterimCheck failed =
        schedule
            .last(member)
            .filter(check -> check.status() == InterimCheck.Status.FAILED)
            .orElse(null);
    Closure closure =
        schedule
            .renewalFile()
            .lastClosureOf(member)
            .filter(CheckBetweenRenewals::isOfACheck)
            .orElse(null);
    if (failed != null && closure != null && plan(locked, failed).clearsAfter(closure)) {
      reinstateCoverage.reinstate(locked, closure, Set.of(member.ref()));
      checks.save(locked, failed.reopened());
    }
  }

  private void carryOut(LockedCase locked, InterimCheckPlan.Result result) {
    InterimCheck check = result.check();
    if (!result.asked().isEmpty()) {
      Map<String, MonthsAssessed> months =
          result.months() == null ? Map.of() : Map.of(check.person(), result.months());
      check = check.awaiting(requestInformation.send(locked, result.asked(), null, months).id());
    }
    checks.save(locked, check);
    // After a closure the request stays open, since a late answer to it still counts.
    boolean answerIsNeeded =
        check.status() == InterimCheck.Status.OPEN || check.status() == InterimCheck.Status.FAILED;
    if (check.requestId() != null && !answerIsNeeded) {
      String ref = check.person();
      requestInformation.withdraw(
          locked, item -> item.kind() == ItemKind.ENGAGEMENT && item.person().equals(ref));
    }
    carryOut.all(locked, result.acts());
  }

  private InterimCheckPlan plan(LockedCase locked, InterimCheck check) {
    return new InterimCheckPlan(scheduleOf(locked), check, engines.current(), locked.actor());
  }

  private InterimCheckSchedule scheduleOf(LockedCase locked) {
    return new InterimCheckSchedule(renewalFiles.of(locked), checks.of(locked));
  }
}
