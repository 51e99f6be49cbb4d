package org.casewell.eligibility.casework.manual;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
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
  private final CaseRepository cases;

  private final ManualDecisionRepository decisions;
  private final ApplyRulings applyRulings;
  private final CaseJournal journal;

  DecideManually(
      CaseRepository cases,
      ManualDecisionRepository decisions,
      ApplyRulings applyRulings,
      CaseJournal journal) {
    this.cases = cases;
    this.decisions = decisions;
    this.applyRulings = applyRulings;
    this.journal = journal;
  }

  @Transactional
  ManualDecision make(UUID caseId, NewManualDecision made, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    ManualCheck.check(file, made.people());
    journal.record(
        file, "manual-decision.made", "Manual decision sent for approval: " + made.reason(), actor);
    return decisions.add(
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

  @Transactional
  ManualDecision review(
      UUID caseId, UUID id, boolean approves, @Nullable String note, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    ManualDecision decision = decisions.get(caseId, id);
    if (decision.status() != ManualDecision.ManualStatus.AWAITING_APPROVAL) {
      throw Refusal.wrongState("ALREADY_REVIEWED", "This decision is " + decision.status() + ".");
    }
    if (decision.madeBy().equals(actor.user())) {
      throw Refusal.byRule("SAME_PERSON", "Whoever made a decision cannot review it.");
    }
    journal.record(
        file,
        "manual-decision.reviewed",
        "The manual decision of "
            + decision.madeOn()
            + (approves ? " was approved." : " was declined."),
        actor);
    if (approves) {
      ManualCheck.check(file, decision.people());
      applyRulings.carryOut(
          file,
          decision.id(),
          decision.people().stream().map(ManualResult::ruling).toList(),
          actor);
    }
    return decisions.replace(
        decision.reviewed(
            approves ? ManualDecision.ManualStatus.APPROVED : ManualDecision.ManualStatus.DECLINED,
            actor.user(),
            note));
  }
}
