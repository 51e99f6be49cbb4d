package org.casewell.eligibility.deciding.decision;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.deciding.weighing.DecisionPlan;
import org.casewell.eligibility.deciding.weighing.DecisionRequest;
import org.casewell.eligibility.deciding.weighing.IncomeCheck;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.tables.Procedures;

/**
 * Decides a case's waiting applications and undecided changes. The decisions, their coverage, any
 * closure and the letter commit together.
 */
@ApplicationScoped
public class DecideCase {
  private final CaseRepository cases;
  private final ClosureRepository closures;
  private final SpendDownRepository spendDowns;
  private final PolicyEngines engines;
  private final InformationRequestRepository requests;
  private final IncomeDataSource incomeData;
  private final CarryOutActs carryOut;

  DecideCase(
      CaseRepository cases,
      ClosureRepository closures,
      SpendDownRepository spendDowns,
      PolicyEngines engines,
      InformationRequestRepository requests,
      IncomeDataSource incomeData,
      CarryOutActs carryOut) {
    this.cases = cases;
    this.closures = closures;
    this.spendDowns = spendDowns;
    this.engines = engines;
    this.requests = requests;
    this.incomeData = incomeData;
    this.carryOut = carryOut;
  }

  @CaseAction
  Decision decide(RequestedCase target, DecisionRequest request, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    locked.named("grantedInError", request.unprotected());
    locked.finishTask(TaskKind.CARRY_OUT_HEARING, null);
    return decide(locked, request)
        .orElseThrow(
            () ->
                Refusal.wrongState(
                    "NOBODY_TO_DECIDE",
                    "Everyone's application has been closed, denied by a worker or withdrawn. Reopen or reinstate first."));
  }

  /** Gives the decision of the last day, or nothing when there is nobody to decide. */
  public Optional<Decision> decide(LockedCase locked) {
    return decide(locked, DecisionRequest.PLAIN);
  }

  private Optional<Decision> decide(LockedCase locked, DecisionRequest request) {
    locked.runReactions();
    var plan =
        new DecisionPlan(
            locked.file(),
            closures.of(locked),
            spendDowns.of(locked),
            request,
            this::appliedLast,
            locked.policy().get(Procedures.VERIFY_INCOME)
                ? new IncomeCheck(incomeData.of(locked), requests.of(locked))
                : IncomeCheck.NONE,
            engines.current(),
            locked.actor());
    plan.decision()
        .ifPresent(
            last -> {
              CaseDeadlines.askWhyLate(locked);
              locked.markDecided(last.facts().date());
              carryOut.all(locked, plan.acts());
              CaseDeadlines.followApplications(locked);
            });
    return plan.decision();
  }

  private boolean appliedLast(Member member) {
    return member
        .timeline()
        .ongoing()
        .filter(held -> cases.appliedOn(held, member.id()).isAfter(member.appliedOn()))
        .isEmpty();
  }
}
