package org.casewell.eligibility.casework.worklist;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.Sql;

/** Metrics of the work that is waiting. */
@Singleton
class BacklogMetrics {
  /** Appeals are counted, and not their tasks, which a worker can mark as done. */
  private static final String OPEN_APPEALS =
      "select count(*) from appeal where body ->> 'outcome' is null";

  private final Sql sql;
  private final TaskRepository tasks;
  private final Installation installation;

  BacklogMetrics(Sql sql, TaskRepository tasks, Installation installation) {
    this.sql = sql;
    this.tasks = tasks;
    this.installation = installation;
  }

  void measure(@Observes StartupEvent event, MeterRegistry metrics) {
    Gauge.builder(
            "casewell.closures.awaiting.notice",
            () -> count("select count(*) from closure where body ->> 'status' = 'AWAITING_NOTICE'"))
        .description("Closures whose notice has not been mailed")
        .register(metrics);
    Gauge.builder(
            "casewell.applications.overdue",
            () -> tasks.overdue(TaskKind.DECIDE_APPLICATION, installation.today()))
        .description("Cases with an application that is past its day")
        .register(metrics);
    Gauge.builder("casewell.appeals.open", () -> count(OPEN_APPEALS))
        .description("Appeals that have no outcome")
        .register(metrics);
    Gauge.builder(
            "casewell.appeals.overdue",
            () ->
                count(OPEN_APPEALS + " and (body ->> 'decideBy')::date < ?", installation.today()))
        .description("Appeals that have no outcome and are past their day")
        .register(metrics);
  }

  private long count(String query, Object... arguments) {
    return sql.first(query, row -> row.number("count"), arguments).orElseThrow();
  }
}
