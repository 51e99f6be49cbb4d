package org.casewell.payment.children;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.casewell.events.CaseClosed;
import org.casewell.events.CoverageChanged;
import org.casewell.events.Standing;
import org.casewell.platform.database.Sql;
import org.casewell.platform.messaging.EventHandler;

/**
 * Notes when a child's health coverage ends or the child dies, from eligibility-service's events.
 * The edits read it as {@code CoverageEnd}.
 */
@Singleton
class RecordChildCoverage {
  private final Sql sql;

  RecordChildCoverage(Sql sql) {
    this.sql = sql;
  }

  @Produces
  @Singleton
  EventHandler<CaseClosed> closures() {
    return EventHandler.of(
        CaseClosed.class, (closed, actor) -> closed.people().forEach(this::learn));
  }

  /** Also how a reinstatement, an appeal or a reversed death arrives. */
  @Produces
  @Singleton
  EventHandler<CoverageChanged> changes() {
    return EventHandler.of(CoverageChanged.class, (changed, actor) -> learn(changed.person()));
  }

  /** The child need not be known here yet. A revision that arrives late is passed over. */
  private void learn(Standing person) {
    sql.update(
        "delete from child_coverage where person_id = ? and revision < ? and dcn is distinct from ?",
        person.personId(),
        person.revision(),
        person.dcn());
    if (person.dcn() != null) {
      sql.update(
          """
          insert into child_coverage values (?, ?, ?, ?, ?) on conflict (dcn) do update
          set person_id = excluded.person_id, revision = excluded.revision, last_covered_day = excluded.last_covered_day, died_on = excluded.died_on
          where child_coverage.revision < excluded.revision
          """,
          person.dcn(),
          person.personId(),
          person.revision(),
          person.lastCoveredDay(),
          person.dateOfDeath());
    }
  }
}
