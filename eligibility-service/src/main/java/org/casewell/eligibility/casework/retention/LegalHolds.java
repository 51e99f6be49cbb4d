package org.casewell.eligibility.casework.retention;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Refusal;

/**
 * Places, reads and lifts legal holds. They are in the audit trail and not in the case's notes, so
 * they do not start its years of retention again.
 */
@ApplicationScoped
class LegalHolds {
  private final Sql sql;
  private final CaseLocks locks;
  private final AuditTrail audit;

  LegalHolds(Sql sql, CaseLocks locks, AuditTrail audit) {
    this.sql = sql;
    this.locks = locks;
    this.audit = audit;
  }

  @Transactional
  LegalHold place(CaseId caseId, String reason, Actor actor) {
    CaseFile file = locks.lockAll(List.of(caseId), actor).get(0).file();
    var hold = new LegalHold(caseId, Ssn.maskIn(reason), actor.today(), actor.user());
    audit.edited(actor, "legal-hold.placed", file.subjects(), find(caseId).orElse(null), hold);
    sql.update(
        "insert into legal_hold values (?, ?, ?, ?) on conflict (case_id) do update set reason = excluded.reason, placed_on = excluded.placed_on, placed_by = excluded.placed_by",
        caseId,
        hold.reason(),
        hold.placedOn(),
        hold.placedBy());
    return hold;
  }

  @Transactional
  void lift(CaseId caseId, Actor actor) {
    CaseFile file = locks.lockAll(List.of(caseId), actor).get(0).file();
    audit.edited(actor, "legal-hold.lifted", file.subjects(), get(caseId), "lifted");
    sql.update("delete from legal_hold where case_id = ?", caseId);
  }

  LegalHold get(CaseId caseId) {
    return find(caseId).orElseThrow(() -> Refusal.notFound("legal hold"));
  }

  Optional<LegalHold> find(CaseId caseId) {
    return sql.first(
        "select * from legal_hold where case_id = ?",
        row ->
            new LegalHold(caseId, row.text("reason"), row.date("placed_on"), row.text("placed_by")),
        caseId);
  }
}
