package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.CaseScope;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.policy.State;
import org.jspecify.annotations.Nullable;

/** The benefits that have been issued. */
@Singleton
class IssuanceRepository extends CaseRecordStore<Issuance> {
  private final AuditTrail audit;

  IssuanceRepository(Sql sql, AuditTrail audit) {
    super(sql, "food_issuance", Issuance.class);
    this.audit = audit;
  }

  Page<Issuance> search(
      @Nullable YearMonth month,
      @Nullable State state,
      @Nullable CaseId caseId,
      PageRequest page,
      Actor actor) {
    Page<Issuance> found =
        page(
            CaseScope.restrict(new Where(), actor.scope())
                .and("body ->> 'month' = ?", month == null ? null : month.toString())
                .and("body ->> 'state' = ?", state)
                .and("case_id = ?", caseId),
            page);
    audit.read(
        actor,
        "food-issuances.listed",
        found.items().stream()
            .map(issuance -> Subject.of("case", issuance.caseId()))
            .distinct()
            .toList());
    return found;
  }
}
