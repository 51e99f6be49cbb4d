package org.casewell.eligibility.casework.retention;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.events.CasePurged;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.messaging.Outbox;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.tables.Procedures;

/**
 * Deletes a state's cases that have been inactive for longer than its policy keeps them, each in a
 * transaction of its own: 42 CFR 431.17(c).
 */
@ApplicationScoped
class DeleteOldCases {
  private static final int CASES_A_REQUEST = 1_000;
  private static final int MOST_LOOKED_AT = 20_000;

  /**
   * The latest of the application, the last covered day, the last note and the last month of food
   * benefits.
   */
  private static final String LAST_ACTIVE =
      """
    greatest(f.applied_on,
      (select max(coalesce(last_day, 'infinity')) from coverage_span where case_id = f.id and superseded_at is null),
      (select max((body ->> 'writtenOn')::date) from case_note where case_id = f.id),
      (select max(((body ->> 'month') || '-01')::date + 31) from food_issuance where case_id = f.id))
    """;

  private static final String OPEN_WORK =
      "select where exists (select from task where case_id = ? and done_on is null) or exists (select from appeal where case_id = ? and body ->> 'outcome' is null)";

  private final Sql sql;
  private final CaseLocks locks;
  private final LegalHolds holds;
  private final PolicyEngines engines;
  private final Outbox outbox;
  private final AuditTrail audit;

  DeleteOldCases(
      Sql sql,
      CaseLocks locks,
      LegalHolds holds,
      PolicyEngines engines,
      Outbox outbox,
      AuditTrail audit) {
    this.sql = sql;
    this.locks = locks;
    this.holds = holds;
    this.engines = engines;
    this.outbox = outbox;
    this.audit = audit;
  }

  RetentionRun run(State state, boolean dryRun, long after, Actor actor) {
    if (!actor.scope().holdsState(state.name())) {
      throw Refusal.forbidden("This state is outside the token's scope.");
    }
    Policy policy = engines.current().book().on(state, actor.today());
    if (!policy.has(Procedures.RETENTION_YEARS)) {
      throw Refusal.byRule(
          "RETENTION_OFF",
          "The policy of " + state + " has no retention.years, so every case is kept.");
    }
    LocalDate before = actor.today().minusYears(policy.get(Procedures.RETENTION_YEARS));
    Long through =
        sql.first(
                "select seq from uncovered_case where seq > ? order by seq offset "
                    + MOST_LOOKED_AT
                    + " limit 1",
                row -> row.number("seq"),
                after)
            .orElse(null);
    Where where =
        CaseRepository.within(actor.scope())
            .and("state = ?", state)
            .and("u.seq > ?", after)
            .and("u.seq <= ?", through)
            .and(LAST_ACTIVE + " < ?", before);
    List<Map.Entry<Long, CaseId>> old =
        sql.list(
            "select u.seq, f.id from uncovered_case u join case_file f on f.id = u.case_id"
                + where.sql()
                + " order by u.seq limit "
                + CASES_A_REQUEST,
            row -> Map.entry(row.number("seq"), new CaseId(row.id("id"))),
            where.arguments());
    List<RetentionRun.OldCase> cases =
        old.stream()
            .flatMap(
                one ->
                    QuarkusTransaction.requiringNew()
                        .call(() -> take(one.getValue(), before, dryRun, actor))
                        .stream())
            .toList();
    audit.read(
        actor,
        "retention.run",
        cases.stream().map(one -> Subject.of("case", one.caseId())).toList());
    Long next = old.size() == CASES_A_REQUEST ? old.get(old.size() - 1).getKey() : through;
    return new RetentionRun(dryRun, before, cases, next == null ? null : next.toString());
  }

  /** Nothing if the case has gone, or has been worked on, since it was listed. */
  private Optional<RetentionRun.OldCase> take(
      CaseId id, LocalDate before, boolean dryRun, Actor actor) {
    if (!sql.exists("select from case_file where id = ? for no key update", id)
        || !sql.exists(
            "select from case_file f where id = ? and " + LAST_ACTIVE + " < ?", id, before)) {
      return Optional.empty();
    }
    CaseFile file = locks.lockAll(List.of(id), actor).get(0).file();
    RetentionRun.KeptFor keptFor =
        holds.find(id).isPresent()
            ? RetentionRun.KeptFor.LEGAL_HOLD
            : sql.exists(OPEN_WORK, id, id)
                ? RetentionRun.KeptFor.OPEN_WORK
                : RetentionRules.reasonToKeep(file).orElse(null);
    if (keptFor == null && !dryRun) {
      audit.changed(actor, "case.deleted", file.subjects());
      outbox.publish(new CasePurged(id.value()), actor);
      sql.exists("select purge_case(?)", id);
    }
    return Optional.of(new RetentionRun.OldCase(id, file.caseNumber(), keptFor));
  }
}
