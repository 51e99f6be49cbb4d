package org.casewell.platform.audit;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.stored.ApiJson;
import org.jspecify.annotations.Nullable;

/** Records who changed what, and who read a person's record. The database refuses any edit. */
@Singleton
public class AuditTrail {
  private record Edit(@Nullable Object before, Object after) {}

  private final Sql sql;
  private final ApiJson json;

  AuditTrail(Sql sql, ApiJson json) {
    this.sql = sql;
    this.json = json;
  }

  public void read(Actor actor, String action, List<Subject> subjects) {
    sql.list(reading(actor, action, subjects));
  }

  /** The statement that records a reading, to be sent together with it. */
  public Query<Boolean> reading(Actor actor, String action, List<Subject> subjects) {
    return entry(actor, AuditEntry.Kind.READ, action, subjects, null);
  }

  /** Call this inside the transaction that makes the change. */
  public void changed(Actor actor, String action, List<Subject> subjects) {
    sql.later(change(actor, action, subjects));
  }

  /** The statement that records a change, to be sent together with the change itself. */
  public Query<Boolean> change(Actor actor, String action, List<Subject> subjects) {
    return entry(actor, AuditEntry.Kind.CHANGE, action, subjects, null);
  }

  /** A change that overwrites a value, which the trail then keeps. Neither may hold an SSN. */
  public void edited(
      Actor actor, String action, List<Subject> subjects, @Nullable Object before, Object after) {
    sql.list(
        entry(
            actor, AuditEntry.Kind.CHANGE, action, subjects, json.write(new Edit(before, after))));
  }

  Page<AuditEntry> search(@Nullable String subject, @Nullable String actor, PageRequest page) {
    return page.fetch(
        sql,
        "select * from audit_entry",
        new Where().and("subjects @> array[?::text]", subject).and("actor = ?", actor),
        row ->
            new AuditEntry(
                row.instant("at"),
                row.date("business_date"),
                row.text("actor"),
                row.constant("kind", AuditEntry.Kind.class),
                row.text("action"),
                row.texts("subjects"),
                row.text("detail")));
  }

  private static Query<Boolean> entry(
      Actor actor,
      AuditEntry.Kind kind,
      String action,
      List<Subject> subjects,
      @Nullable String detail) {
    return Query.command(
        "insert into audit_entry (business_date, actor, kind, action, subjects, detail) values (?, ?, ?, ?, ?, ?::json)",
        actor.today(),
        actor.user(),
        kind,
        action,
        subjects.stream().map(Subject::label).distinct().toArray(String[]::new),
        detail);
  }
}
