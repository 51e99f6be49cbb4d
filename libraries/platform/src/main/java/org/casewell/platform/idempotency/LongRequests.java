package org.casewell.platform.idempotency;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Refusal;

/**
 * Runs the routes that {@link CommitsInParts} marks: a few at a time, and one at a time for each
 * Idempotency-Key.
 */
@Singleton
class LongRequests {
  private static final int AT_ONCE = 4;
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** A replica that dies gives its keys up after this time. */
  private static final String LEASE = "now() + interval '30 seconds'";

  private final Semaphore places = new Semaphore(AT_ONCE, true);
  private final Set<UUID> claims = ConcurrentHashMap.newKeySet();
  private final Sql sql;

  LongRequests(Sql sql) {
    this.sql = sql;
  }

  /** Waits for a place, or answers 429. */
  <T> T inTurn(Callable<T> route) throws Exception {
    if (!places.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      throw Refusal.tooMany("Other long requests are running. Send this one again.", PATIENCE);
    }
    try {
      return route.call();
    } finally {
      places.release();
    }
  }

  /** Holds the key while the route runs, or answers 409. */
  Response holding(Answers.Attempt attempt, Callable<Response> route) throws Exception {
    UUID claim = UUID.randomUUID();
    if (sql.update(
            "insert into idempotent_claim values (?, ?, ?, "
                + LEASE
                + ") on conflict (actor, key) do update set id = excluded.id, held_until = excluded.held_until where idempotent_claim.held_until < now()",
            attempt.user(),
            attempt.key(),
            claim)
        == 0) {
      throw Answers.inProgress();
    }
    claims.add(claim);
    try {
      return route.call();
    } finally {
      claims.remove(claim);
      sql.update(
          "delete from idempotent_claim where id = ? or held_until < now() - interval '1 day'",
          claim);
    }
  }

  @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void renewClaims() {
    claims.forEach(
        claim ->
            sql.update(
                "update idempotent_claim set held_until = " + LEASE + " where id = ?", claim));
  }
}
