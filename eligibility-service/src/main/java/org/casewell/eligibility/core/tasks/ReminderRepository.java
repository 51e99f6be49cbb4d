package org.casewell.eligibility.core.tasks;

import static java.util.Comparator.comparing;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.database.Sql;

/** The daily run's calendar. A reminder is removed in the transaction that acts on it. */
@Singleton
public class ReminderRepository {
  private final Sql sql;

  ReminderRepository(Sql sql) {
    this.sql = sql;
  }

  /** Sets a reminder, or moves it. */
  public void set(CaseId caseId, Reminder.Kind kind, Object about, LocalDate dueOn) {
    sql.update(
        "insert into reminder values (?, ?, ?, ?) on conflict (case_id, kind, about) do update set due_on = excluded.due_on",
        caseId,
        kind,
        about.toString(),
        dueOn);
  }

  /**
   * Removes and gives the case's earliest reminder that is due. The caller holds the case's lock.
   */
  public Optional<Reminder> takeNext(CaseId caseId, LocalDate today) {
    Optional<Reminder> next =
        sql
            .list(
                "select * from reminder where case_id = ? and due_on <= ?",
                row ->
                    new Reminder(
                        caseId,
                        row.constant("kind", Reminder.Kind.class),
                        row.text("about"),
                        row.date("due_on")),
                caseId,
                today)
            .stream()
            .min(
                comparing(Reminder::dueOn)
                    .thenComparing(Reminder::kind)
                    .thenComparing(Reminder::about));
    next.ifPresent(
        due ->
            sql.update(
                "delete from reminder where case_id = ? and kind = ? and about = ?",
                caseId,
                due.kind(),
                due.about()));
    return next;
  }
}
