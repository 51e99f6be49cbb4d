package org.casewell.eligibility.casework.manual;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.CaseScope;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;

/** The stored manual decisions. */
@Singleton
class ManualDecisionRepository extends CaseRecordStore<ManualDecision> {
  private final AuditTrail audit;

  ManualDecisionRepository(Sql sql, AuditTrail audit) {
    super(sql, "manual_decision", ManualDecision.class);
    this.audit = audit;
  }

  Page<ManualDecision> awaitingApproval(PageRequest page, Actor actor) {
    Page<ManualDecision> found =
        page(
            CaseScope.restrict(new Where(), actor.scope())
                .and("body ->> 'status' = 'AWAITING_APPROVAL'"),
            page);
    audit.read(
        actor,
        "manual-decisions.listed",
        found.items().stream().map(decision -> Subject.of("case", decision.caseId())).toList());
    return found;
  }
}
