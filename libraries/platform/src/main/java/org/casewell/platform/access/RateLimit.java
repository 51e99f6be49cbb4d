package org.casewell.platform.access;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.Installation;
import org.casewell.platform.config.Mode;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Holds each signed-in user to so many requests a minute on each replica. They may come all at
 * once.
 */
@Singleton
public class RateLimit {

  private static final int DEFAULT_PER_MINUTE = 60_000;

  private final int perMinute;
  private final Map<String, Bucket> byUser = new ConcurrentHashMap<>();

  RateLimit(
      @ConfigProperty(name = "casewell.rate-limit") Optional<Integer> configured,
      Installation installation) {
    perMinute = configured.orElse(installation.mode() == Mode.PRODUCTION ? DEFAULT_PER_MINUTE : 0);
    if (perMinute < 0) {
      throw new CannotStart(
          "CASEWELL_RATE_LIMIT must be a number of requests a minute, or 0 for no limit.");
    }
  }

  @ServerRequestFilter
  public void admit(RoutingContext request) {
    if (perMinute > 0 && request.user() instanceof QuarkusHttpUser user) {
      ConsumptionProbe probe =
          byUser
              .computeIfAbsent(
                  user.getSecurityIdentity().getPrincipal().getName(), unused -> fullBucket())
              .tryConsumeAndReturnRemaining(1);
      if (!probe.isConsumed()) {
        throw Refusal.tooMany(
            "A user may send " + perMinute + " requests a minute.",
            Duration.ofNanos(probe.getNanosToWaitForRefill()));
      }
    }
  }

  @Scheduled(every = "10m")
  void forgetIdleUsers() {
    byUser.values().removeIf(bucket -> bucket.getAvailableTokens() == perMinute);
  }

  private Bucket fullBucket() {
    return Bucket.builder()
        .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, Duration.ofMinutes(1)))
        .build();
  }
}
