package org.casewell.payment.runs;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Set;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Starts the runs that have fallen due, and carries on those that are unfinished. */
@Singleton
@Startup
class StartDueRuns {
  private static final Duration TURN = Duration.ofMinutes(1);

  private final RunTimetable timetable;
  private final RunRepository runs;
  private final ExecuteRun executeRun;
  private final Installation installation;

  StartDueRuns(
      @ConfigProperty(name = "casewell.runs.overnight-at", defaultValue = "02:00")
          LocalTime overnightAt,
      @ConfigProperty(name = "casewell.runs.pay-days", defaultValue = "FRIDAY")
          Set<DayOfWeek> payDays,
      @ConfigProperty(name = "casewell.runs.pay-at", defaultValue = "18:00") LocalTime payAt,
      RunRepository runs,
      ExecuteRun executeRun,
      Installation installation) {
    this.timetable = new RunTimetable(overnightAt, payDays, payAt);
    this.runs = runs;
    this.executeRun = executeRun;
    this.installation = installation;
  }

  @Scheduled(
      every = "10s",
      delayed = "2s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void tick() {
    tick(installation.now());
  }

  void tick(LocalDateTime now) {
    for (RunKind kind : RunKind.values()) {
      runs.start(
          kind,
          timetable.latestDue(kind, now),
          true,
          null,
          new Actor("scheduler", now.toLocalDate(), false));
    }
    runs.unfinished().forEach(run -> executeRun.work(run, TURN));
  }
}
