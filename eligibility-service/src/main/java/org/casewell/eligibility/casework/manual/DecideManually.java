package org.casewell.eligibility.casework.manual;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.casewell.eligibility.casework.manual.ManualDecision.ManualStatus;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.jspecify.annotations.Nullable;

/** Takes a worker's manual decision, and carries it out once a supervisor approves it. */
@ApplicationScoped
class DecideManually {

  private final ManualDecisionRepository decisions;
  private final ApplyRulings applyRulings;

  DecideManually(ManualDecisionRepository decisions, ApplyRulings applyRulings) {
    this.decisions = decisions;
    this.applyRulings = applyRulings;
  }

  @CaseAction
  ManualDecision make(RequestedCase target, NewManualDecision made, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    ManualCheck.check(locked.file(), made.people());
    locked.note("manual-decision.made", "Manual decision sent for approval: " + made.reason());
    return decisions.add(
        locked,
        new ManualDecision(
            UUID.randomUUID(),
            target.id(),
            ManualStatus.AWAITING_APPROVAL,
            Ssn.maskIn(made.reason()),
            made.worksheet(),
            made.people().stream().map(ManualResult::masked).toList(),
            target.actor().user(),
            target.today(),
            null,
            null));
  }

  @CaseAction
  ManualDecision review(RequestedCase target, UUID id, boolean approves, @Nullable String note) {
    LockedCase locked = target.edit();
    ManualDecision decision = decisions.get(locked, id);
    if (decision.status() != ManualStatus.AWAITING_APPROVAL) {
      throw Refusal.wrongState("ALREADY_REVIEWED", "This decision is " + decision.status() + ".");
    }
    if (decision.madeBy().equals(target.actor().user())) {
      throw Refusal.byRule("SAME_PERSON", "Whoever made a decision cannot review it.");
    }
    locked.note(
        "manual-decision.reviewed",
        "The manual decision of "
            + decision.madeOn()
            + (approves ? " was approved." : " was declined."));
    if (approves) {
      ManualCheck.check(locked.file(), decision.people());
      applyRulings.apply(
          locked, decision.id(), decision.people().stream().map(ManualResult::ruling).toList());
    }
    return decisions.save(
        locked,
        decision.reviewed(
            approves ? ManualStatus.APPROVED : ManualStatus.DECLINED, target.actor().user(), note));
  }
}
