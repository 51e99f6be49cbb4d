package org.casewell.platform.scope;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.problem.Refusal;

/**
 * Lets only a few requests for one record run at once on a replica. The others wait here, with no
 * database connection, so a record that is locked for long cannot use up the pool. A request keeps
 * its turn until it ends.
 */
@RequestScoped
public class Turns {
  private static final int AT_ONCE = 4;
  private static final int MOST_WAITING = 60;
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** An entry lasts while a request holds it or waits for it. */
  private static final LoadingCache<String, Semaphore> BY_RECORD =
      Caffeine.newBuilder().weakValues().build(unused -> new Semaphore(AT_ONCE, true));

  private final Set<Semaphore> taken = new HashSet<>();

  /** Waits for the record's turn, or answers 503. */
  public void take(Subject record) {
    Semaphore turn = BY_RECORD.get(record.kind() + " " + record.id().toLowerCase(Locale.ROOT));
    try {
      if (taken.contains(turn)
          || (turn.getQueueLength() < MOST_WAITING
              && turn.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS))) {
        taken.add(turn);
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw Refusal.busy();
  }

  @PreDestroy
  void leave() {
    taken.forEach(Semaphore::release);
  }
}
