package org.casewell.platform.messaging;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.casewell.platform.background.Loop;
import org.casewell.platform.background.LoopHealth;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Outage;
import org.eclipse.microprofile.config.Config;

/**
 * The threads that handle waiting events, each in a transaction of its own. A key whose record is
 * locked is tried again later, and an event that fails is parked.
 */
@ApplicationScoped
class EventWorkers {
  private static final int MOST_BY_DEFAULT = 4;
  private static final int MOST = 12;

  private final Semaphore work = new Semaphore(0);
  private final List<Loop> loops = new ArrayList<>();
  private final Sql sql;
  private final WaitingEvents waiting;
  private final ParkingLot parking;

  EventWorkers(Sql sql, WaitingEvents waiting, ParkingLot parking) {
    this.sql = sql;
    this.waiting = waiting;
    this.parking = parking;
  }

  void start(@Observes StartupEvent event, Config config, LoopHealth health) {
    int count =
        config
            .getOptionalValue("casewell.event-workers", Integer.class)
            .orElse(
                Math.min(MOST_BY_DEFAULT, Math.max(2, Runtime.getRuntime().availableProcessors())));
    if (count < 1 || count > MOST) {
      throw new CannotStart("CASEWELL_EVENT_WORKERS must be from 1 to " + MOST + ".");
    }
    for (int number = 1; number <= count; number++) {
      loops.add(new Loop("event worker " + number, this::step, () -> {}));
    }
    loops.forEach(health::watch);
    loops.forEach(Loop::start);
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    for (Loop loop : loops) {
      wake();
      loop.stop();
    }
  }

  void wake() {
    work.release(Math.max(0, loops.size() - work.availablePermits()));
  }

  private void step() throws InterruptedException {
    var taken = new ArrayList<Delivery>();
    try {
      QuarkusTransaction.requiringNew()
          .run(
              () ->
                  waiting
                      .takeNext()
                      .ifPresent(
                          delivery -> {
                            taken.add(delivery);
                            sql.waitBriefly();
                            parking.admit(delivery);
                          }));
    } catch (RuntimeException | Error e) {
      if (taken.isEmpty()) {
        throw e;
      }
      QuarkusTransaction.requiringNew().run(() -> setAside(taken.get(0), e));
    }
    if (taken.isEmpty()) {
      boolean unused = work.tryAcquire(1, TimeUnit.SECONDS);
    }
  }

  private void setAside(Delivery delivery, Throwable failure) {
    if (Outage.explains(failure)) {
      waiting.postpone(delivery.key());
    } else if (waiting.remove(delivery)) {
      parking.parkFailed(delivery, failure);
    }
  }
}
