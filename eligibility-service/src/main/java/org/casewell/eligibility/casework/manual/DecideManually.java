package org.casewell.eligibility.casework.manual;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.jspecify.annotations.Nullable;

/**
 * A worker decides and a supervisor approves. The result goes through the same timeline, gate and
 * letter.
 */
@ApplicationScoped
class DecideManually {

  private final CaseLocks locks;
  private final ManualDecisionRepository decisions;
  private final ApplyRulings applyRulings;

  DecideManually(CaseLocks locks, ManualDecisionRepository decisions, ApplyRulings applyRulings) {
    this.locks = locks;
    this.decisions = decisions;
    this.applyRulings = applyRulings;
  }

  @CaseAction
  ManualDecision make(UUID caseId, NewManualDecision made, IfMatch ifMatch, Actor actor) {
    LockedCase locked = locks.edit(caseId, ifMatch, actor);
    ManualCheck.check(locked.file(), made.people());
    locked.note("manual-decision.made", "Manual decision sent for approval: " + made.reason());
    return decisions.add(
        locked,
        new ManualDecision(
            UUID.randomUUID(),
            caseId,
            ManualDecision.ManualStatus.AWAITING_APPROVAL,
            Ssn.maskIn(made.reason()),
            made.worksheet(),
            made.people().stream().map(ManualResult::masked).toList(),
            actor.user(),
            actor.today(),
            null,
            null));
  }

  @CaseAction
  ManualDecision review(
      UUID caseId, UUID id, boolean approves, @Nullable String note, Actor actor) {
    LockedCase locked = locks.edit(caseId, actor);
    ManualDecision decision = decisions.get(locked, id);
    if (decision.status() != ManualDecision.ManualStatus.AWAITING_APPROVAL) {
      throw Refusal.wrongState("ALREADY_REVIEWED", "This decision is " + decision.status() + ".");
    }
    if (decision.madeBy().equals(actor.user())) {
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
            approves ? ManualDecision.ManualStatus.APPROVED : ManualDecision.ManualStatus.DECLINED,
            actor.user(),
            note));
  }
}
