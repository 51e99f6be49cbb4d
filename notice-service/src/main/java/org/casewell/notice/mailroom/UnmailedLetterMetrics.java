package org.casewell.notice.mailroom;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.temporal.ChronoUnit;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.platform.config.Installation;

/** Publishes how many letters wait to be mailed or are held, and how long the oldest has waited. */
@Singleton
class UnmailedLetterMetrics {
  private final NoticeRepository notices;
  private final Installation installation;

  UnmailedLetterMetrics(NoticeRepository notices, Installation installation) {
    this.notices = notices;
    this.installation = installation;
  }

  void measure(@Observes StartupEvent event, MeterRegistry metrics) {
    Gauge.builder(
            "casewell.notices.unmailed", () -> notices.countUnmailed(Notice.NoticeStatus.READY))
        .description("Letters that are ready and not mailed")
        .register(metrics);
    Gauge.builder("casewell.notices.held", () -> notices.countUnmailed(Notice.NoticeStatus.HELD))
        .description("Letters that are unfit to mail")
        .register(metrics);
    Gauge.builder(
            "casewell.notices.oldest.unmailed.days",
            () ->
                notices
                    .oldestUnmailed()
                    .map(day -> ChronoUnit.DAYS.between(day, installation.today()))
                    .orElse(0L))
        .description("Days since the oldest unmailed letter was written")
        .register(metrics);
  }
}
