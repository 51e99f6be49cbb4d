package org.casewell.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.casewell.system.Suite;
import org.casewell.system.Wire;

/**
 * A well-behaved client: it repeats a request, with its key and on either replica, until it has an
 * answer that stands.
 */
final class Caller {

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final AtomicInteger writes = new AtomicInteger();
  final AtomicInteger retries = new AtomicInteger();

  private final Wire wire;

  Caller(Suite suite, String user) throws IOException {
    wire = new Wire(suite, user, "demo");
  }

  Wire.Answer post(int service, String path, String day, String body, Integer... expected) {
    String key = UUID.randomUUID().toString();
    Wire.Answer answer =
        insist(
            service,
            offset -> wire.json(offset, "POST", path, day, body).header("Idempotency-Key", key));
    assertThat(answer.status()).as("POST %s: %s", path, answer.text()).isIn((Object[]) expected);
    writes.incrementAndGet();
    return answer;
  }

  Wire.Answer get(int service, String path) {
    return insist(service, offset -> wire.to(offset, path));
  }

  private Wire.Answer insist(int service, IntFunction<HttpRequest.Builder> request) {
    Instant limit = Instant.now().plus(PATIENCE);
    String last = "";
    while (Instant.now().isBefore(limit)) {
      try {
        // The short wait leaves requests behind in a paused replica, to run after their retries.
        Wire.Answer answer =
            Wire.send(
                request
                    .apply(service + ThreadLocalRandom.current().nextInt(2) * Cluster.REPLICA)
                    .timeout(Duration.ofSeconds(3)));
        if (answer.status() != 503
            && answer.status() != 429
            && !answer.text().contains("REQUEST_IN_PROGRESS")) {
          return answer;
        }
        last = answer.text();
      } catch (UncheckedIOException e) {
        last = e.toString();
      }
      retries.incrementAndGet();
      LockSupport.parkNanos(Duration.ofMillis(250).toNanos());
    }
    throw new AssertionError("No answer for " + PATIENCE + ": " + last);
  }
}
