package org.casewell.eligibility.triggers.dailyrun;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Starts each day's run at the configured time, and continues any run that is unfinished. */
@Singleton
@Startup
class DailySchedule {
  private static final Duration TURN = Duration.ofMinutes(1);

  private final LocalTime startsAt;
  private final DailyRunRepository runs;
  private final PerformDailyRun performDailyRun;
  private final Installation installation;

  DailySchedule(
      @ConfigProperty(name = "casewell.runs.daily-at", defaultValue = "01:00") LocalTime startsAt,
      DailyRunRepository runs,
      PerformDailyRun performDailyRun,
      Installation installation) {
    this.startsAt = startsAt;
    this.runs = runs;
    this.performDailyRun = performDailyRun;
    this.installation = installation;
  }

  @Scheduled(every = "2s", delayed = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void tick() {
    LocalDateTime now = installation.now();
    if (!now.toLocalTime().isBefore(startsAt)) {
      runs.start(null, true, new Actor("scheduler", now.toLocalDate(), false));
    }
    work();
  }

  /** A second thread decides while the first waits for the database. */
  @Scheduled(every = "2s", delayed = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void work() {
    for (List<DailyRun> open = runs.unfinished(); !open.isEmpty(); open = runs.unfinished()) {
      if (open.stream().filter(run -> performDailyRun.work(run, TURN)).toList().isEmpty()) {
        return;
      }
    }
  }
}
