package org.casewell.platform.background;

import static java.util.stream.Collectors.joining;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/**
 * Shows when a background loop has stopped working: as a metric while it fails, and as failed
 * liveness once it has died or hangs.
 */
@Singleton
@Liveness
@Default
public class LoopHealth implements HealthCheck {
  private static final Duration LONGEST_STEP = Duration.ofMinutes(10);

  private final List<Loop> loops = new CopyOnWriteArrayList<>();
  private final MeterRegistry metrics;

  LoopHealth(MeterRegistry metrics) {
    this.metrics = metrics;
  }

  public void watch(Loop loop) {
    loops.add(loop);
    Gauge.builder("casewell.loop.stalled.seconds", () -> loop.sinceSuccess().toSeconds())
        .tag("loop", loop.name())
        .description("How long a background loop has gone without a successful round")
        .register(metrics);
  }

  @Override
  public HealthCheckResponse call() {
    String dead =
        loops.stream()
            .filter(loop -> loop.isDead(LONGEST_STEP))
            .map(Loop::name)
            .collect(joining(", "));
    return HealthCheckResponse.named("background loops")
        .status(dead.isEmpty())
        .withData("stopped", dead)
        .build();
  }
}
