package org.casewell.eligibility.core.tasks;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The work queue. A case has one open task of a kind about one thing, and it follows the case's
 * worker.
 */
@Singleton
public class TaskRepository {
  private static final String SELECT =
      "select task.*, case_number, worker from task join case_file on case_file.id = case_id";

  private final Sql sql;

  TaskRepository(Sql sql) {
    this.sql = sql;
  }

  /** Raises a task, or moves the open one to this day. */
  public UUID raise(
      CaseId caseId, TaskKind kind, Object about, LocalDate dueOn, String text, Actor actor) {
    return sql.first(
            """
        insert into task (id, case_id, kind, about, due_on, text, raised_on) values (?, ?, ?, ?, ?, ?, ?)
        on conflict (case_id, kind, about) where done_on is null do update set due_on = excluded.due_on, text = excluded.text
        returning id
        """,
            row -> row.id("id"),
            UUID.randomUUID(),
            caseId,
            kind,
            about.toString(),
            dueOn,
            text,
            actor.today())
        .orElseThrow();
  }

  /** Ends the open tasks of a kind: those about one thing, or with null all of them. */
  public void finish(CaseId caseId, TaskKind kind, @Nullable Object about, Actor actor) {
    sql.update(
        "update task set done_on = ?, done_by = ? where case_id = ? and kind = ? and about = coalesce(?, about) and done_on is null",
        actor.today(),
        actor.user(),
        caseId,
        kind,
        about == null ? null : about.toString());
  }

  public void finish(UUID id, Actor actor) {
    sql.update(
        "update task set done_on = ?, done_by = ? where id = ? and done_on is null",
        actor.today(),
        actor.user(),
        id);
  }

  /** Ends the open tasks of a kind that are about any of these people, on whichever case. */
  public void finishAbout(Collection<PersonId> people, TaskKind kind, Actor actor) {
    sql.update(
        "update task t set done_on = ?, done_by = ? from case_member m where m.person_id = any(?) and t.case_id = m.case_id and t.about = m.ref and t.kind = ? and t.done_on is null",
        actor.today(),
        actor.user(),
        PersonId.array(people),
        kind);
  }

  /** What a task is about, as it was given when the task was raised. */
  public String aboutOf(UUID id) {
    return sql.first("select about from task where id = ?", row -> row.text("about"), id)
        .orElseThrow();
  }

  public boolean isOpen(CaseId caseId, TaskKind kind, Object about) {
    return sql.exists(
        "select from task where case_id = ? and kind = ? and about = ? and done_on is null",
        caseId,
        kind,
        about.toString());
  }

  public Task get(UUID id) {
    return sql.first(SELECT + " where task.id = ?", TaskRepository::taskOf, id)
        .orElseThrow(() -> Refusal.notFound("task"));
  }

  public Page<Task> queue(TaskFilter filter, Scope scope, PageRequest page) {
    return page.fetchSorted(
        sql,
        SELECT,
        scope.restrict(filter.where(), "state", "county"),
        "due_on, task.seq",
        TaskRepository::taskOf);
  }

  public List<Task> openOn(CaseId caseId) {
    return sql.list(
        SELECT + " where case_id = ? and done_on is null order by due_on, task.seq",
        TaskRepository::taskOf,
        caseId);
  }

  /** How many open tasks of a kind were due before a day. */
  public long overdue(TaskKind kind, LocalDate today) {
    return sql.first(
            "select count(*) from task where done_on is null and due_on < ? and kind = ?",
            row -> row.number("count"),
            today,
            kind)
        .orElseThrow();
  }

  private static Task taskOf(Row row) throws SQLException {
    return new Task(
        row.id("id"),
        new CaseId(row.id("case_id")),
        row.text("case_number"),
        row.text("worker"),
        row.constant("kind", TaskKind.class),
        row.text("text"),
        row.date("raised_on"),
        row.date("due_on"),
        row.find("done_on", LocalDate.class),
        row.find("done_by", String.class));
  }
}
