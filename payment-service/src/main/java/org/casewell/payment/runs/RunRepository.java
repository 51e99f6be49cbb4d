package org.casewell.payment.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.payment.children.ChildScope;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Stores overnight runs and pay runs. It is SQL, because replicas race to start a run and add to
 * its counts.
 */
@ApplicationScoped
class RunRepository {
  private static final String SELECT = "select * from payment_run";

  private final Sql sql;
  private final AuditTrail audit;

  RunRepository(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  /** Starts a run, unless it is a scheduled one that a replica has already started. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  Optional<Run> start(
      RunKind kind, LocalDate day, boolean scheduled, @Nullable String onlyFor, Actor actor) {
    Optional<Run> run =
        sql.first(
            """
        insert into payment_run (id, kind, status, business_date, scheduled, actor, only_for, last_payment)
        values (?, ?, 'RUNNING', ?, ?, ?::json, ?, (select coalesce(max(seq), 0) from payment))
        on conflict do nothing returning *
        """,
            RunRepository::runOf,
            UUID.randomUUID(),
            kind,
            day,
            scheduled,
            sql.json(actor),
            onlyFor);
    run.ifPresent(
        started -> audit.changed(actor, "run.started", List.of(Subject.of("run", started.id()))));
    return run;
  }

  /** The next children or vendors with something due, after the one given. */
  List<String> keysDue(Run run, String after) {
    String key = run.kind().key;
    Where where = run.due().and(key + " > ?", after);
    return sql.list(
        "select distinct "
            + key
            + " from payment"
            + where.sql()
            + " order by "
            + key
            + " limit 200",
        row -> row.text(key),
        where.arguments());
  }

  void count(Run run, long passed, long failed) {
    sql.update(
        "update payment_run set passed = passed + ?, failed = failed + ? where id = ?",
        passed,
        failed,
        run.id());
  }

  @Transactional(Transactional.TxType.REQUIRES_NEW)
  void finish(Run run) {
    sql.update("update payment_run set status = 'FINISHED' where id = ?", run.id());
  }

  void requireWritable(Run run) {
    count(run, 0, 0);
  }

  List<Run> unfinished() {
    return sql.list(SELECT + " where status = 'RUNNING' order by seq", RunRepository::runOf);
  }

  Run load(UUID id) {
    return sql.first(SELECT + " where id = ?", RunRepository::runOf, id)
        .orElseThrow(() -> Refusal.notFound("run"));
  }

  /** A limited scope holds only the runs for one of its children. */
  Page<Run> search(@Nullable RunKind kind, @Nullable LocalDate day, PageRequest page, Actor actor) {
    return page.fetch(
        sql,
        SELECT,
        ChildScope.byChild(new Where(), "payment_run.only_for", actor.scope())
            .and("kind = ?", kind)
            .and("business_date = ?", day),
        RunRepository::runOf);
  }

  private static Run runOf(Row row) throws SQLException {
    return new Run(
        row.id("id"),
        row.constant("kind", RunKind.class),
        row.constant("status", Run.RunStatus.class),
        row.date("business_date"),
        row.flag("scheduled"),
        row.find("only_for", String.class),
        row.number("passed"),
        row.number("failed"),
        row.json("actor", Actor.class),
        row.number("last_payment"));
  }
}
