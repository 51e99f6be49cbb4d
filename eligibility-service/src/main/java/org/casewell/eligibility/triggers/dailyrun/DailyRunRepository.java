package org.casewell.eligibility.triggers.dailyrun;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseScope;
import org.casewell.eligibility.core.cases.ClientDates;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.triggers.dailyrun.DailyRun.DailyRunStatus;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Stores daily runs, and finds the cases that a run has left: those with a reminder or a calendar
 * day that is due.
 */
@Singleton
class DailyRunRepository {
  private static final String SELECT =
      "select *, (select count(*) from case_set_aside where run_id = id) as set_aside from daily_run";
  private static final int CASES_A_FETCH = 200;

  private static final String CALENDARS_DUE =
      " from case_file f where calendar_on <= ? and "
          + ClientDates.OPEN_TO_RUN
          + " and not exists (select from case_set_aside s where run_id = ? and s.case_id = f.id)";

  private final Sql sql;

  DailyRunRepository(Sql sql) {
    this.sql = sql;
  }

  /** Nothing when the schedule has started one for this day already. */
  Optional<DailyRun> start(@Nullable CaseId caseId, boolean scheduled, Actor actor) {
    return sql.first(
        "insert into daily_run (id, business_date, scheduled, case_id, actor, status) values (?, ?, ?, ?, ?::json, 'RUNNING') on conflict do nothing returning *, 0 as set_aside",
        DailyRunRepository::runOf,
        UUID.randomUUID(),
        actor.today(),
        scheduled,
        caseId,
        sql.json(actor));
  }

  DailyRun get(UUID id, Scope scope) {
    Where where = within(scope).and("id = ?", id);
    return withRemaining(
        sql.first(SELECT + where.sql(), DailyRunRepository::runOf, where.arguments())
            .orElseThrow(() -> Refusal.notFound("run")));
  }

  Page<DailyRun> list(Scope scope, PageRequest page) {
    return page.fetch(sql, SELECT, within(scope), row -> withRemaining(runOf(row)));
  }

  List<DailyRun> unfinished() {
    return sql.list(SELECT + " where status = 'RUNNING' order by seq", DailyRunRepository::runOf);
  }

  /**
   * Locks some cases whose calendar is due and that nobody else has, which is how threads and
   * replicas share a run.
   */
  List<CaseId> claimCalendars(DailyRun run) {
    // A table that is empty when a large run starts must not get a plan that scans it.
    sql.update("set local enable_seqscan = off");
    sql.waitBriefly();
    return sql.list(
        "select id"
            + CALENDARS_DUE
            + " order by calendar_on, seq limit ? for no key update skip locked",
        row -> new CaseId(row.id("id")),
        run.businessDate(),
        run.scheduled(),
        run.id(),
        CASES_A_FETCH);
  }

  boolean hasCalendarsDue(DailyRun run) {
    return sql.exists(
        "select" + CALENDARS_DUE + " limit 1", run.businessDate(), run.scheduled(), run.id());
  }

  /** Some of the cases that have a reminder due. */
  List<CaseId> withReminders(DailyRun run) {
    return sql
        .list(
            """
        select case_id from reminder r join case_file on id = case_id
        where due_on <= ? and %s
          and not exists (select from case_set_aside s where run_id = ? and s.case_id = r.case_id)
        order by due_on limit ?
        """
                .formatted(ClientDates.OPEN_TO_RUN),
            row -> new CaseId(row.id("case_id")),
            run.businessDate(),
            run.scheduled(),
            run.id(),
            CASES_A_FETCH)
        .stream()
        .distinct()
        .toList();
  }

  /** Takes a case's lock unless someone else has it. */
  boolean tryLock(CaseId caseId) {
    sql.waitBriefly();
    return sql.exists("select from case_file where id = ? for no key update skip locked", caseId);
  }

  /** Call this last in a transaction, as all who share the run wait for its row. */
  void countDone(DailyRun run, List<CaseId> lookedAt, int done) {
    sql.update(
        "update task set done_on = ?, done_by = ? where case_id = any(?) and kind = ? and done_on is null",
        run.businessDate(),
        run.actor().user(),
        CaseId.array(lookedAt),
        TaskKind.CASE_SET_ASIDE);
    sql.update(
        "update daily_run set looked_at = looked_at + ?, done = done + ? where id = ?",
        lookedAt.size(),
        done,
        run.id());
  }

  void setAside(DailyRun run, CaseId caseId) {
    sql.update("insert into case_set_aside values (?, ?) on conflict do nothing", run.id(), caseId);
  }

  void finish(DailyRun run) {
    sql.update("update daily_run set status = 'FINISHED' where id = ?", run.id());
  }

  /** A limited token sees only the runs over one of its own cases. */
  private static Where within(Scope scope) {
    return CaseScope.restrict(new Where(), scope);
  }

  private DailyRun withRemaining(DailyRun run) {
    long remaining =
        run.status() == DailyRunStatus.FINISHED
            ? 0
            : sql.first(
                    "select count(*)" + CALENDARS_DUE,
                    row -> row.number("count"),
                    run.businessDate(),
                    run.scheduled(),
                    run.id())
                .orElseThrow();
    return new DailyRun(
        run.id(),
        run.status(),
        run.businessDate(),
        run.scheduled(),
        run.caseId(),
        run.lookedAt(),
        run.done(),
        remaining,
        run.setAside(),
        run.actor());
  }

  private static DailyRun runOf(Row row) throws SQLException {
    return new DailyRun(
        row.id("id"),
        row.constant("status", DailyRunStatus.class),
        row.date("business_date"),
        row.flag("scheduled"),
        CaseId.ofNullable(row.find("case_id", UUID.class)),
        row.number("looked_at"),
        row.number("done"),
        0,
        row.number("set_aside"),
        row.json("actor", Actor.class));
  }
}
