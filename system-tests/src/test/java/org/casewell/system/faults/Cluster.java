package org.casewell.system.faults;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.casewell.system.Suite;

/**
 * The suite's stack with a second replica of each service, and what can be done to its processes.
 */
final class Cluster implements AutoCloseable {

  /** A replica listens this far above the service that it copies. */
  static final int REPLICA = 6;

  /** A process. The offset is that of a service's port, or 0. */
  enum Victim {
    POSTGRES("postgres", 0),
    KAFKA("kafka", 0),
    ELIGIBILITY("eligibility", 1),
    PAYMENT("payment", 2),
    NOTICE("notice", 3);

    final String label;
    final int offset;

    Victim(String label, int offset) {
      this.label = label;
      this.offset = offset;
    }

    String process() {
      return offset == 0 ? label : label + "-service";
    }
  }

  private static final List<Victim> SERVICES =
      List.of(Victim.ELIGIBILITY, Victim.PAYMENT, Victim.NOTICE);

  private final Suite suite;
  private final Map<Victim, Process> replicas = new EnumMap<>(Victim.class);

  Cluster(Suite suite) throws IOException {
    this.suite = suite;
    startReplicas();
  }

  /** kill -9, of a service's second replica if asked. */
  void kill(Victim victim, boolean second) throws IOException, InterruptedException {
    if (second && victim.offset > 0) {
      replicas.remove(victim).destroyForcibly().waitFor();
    } else {
      suite.kill(victim.process());
    }
  }

  void pause(Victim victim, boolean second, Duration time)
      throws IOException, InterruptedException {
    long pid =
        second && victim.offset > 0 ? replicas.get(victim).pid() : suite.pid(victim.process());
    suite.signal("STOP", pid);
    try {
      Thread.sleep(time.toMillis());
    } finally {
      suite.signal("CONT", pid);
    }
  }

  /** Starts whatever was killed. Nothing else is touched: the rest must recover by itself. */
  void mend() throws IOException {
    suite.up(Map.of());
    startReplicas();
  }

  private void startReplicas() throws IOException {
    for (Victim service : SERVICES) {
      if (!replicas.containsKey(service)) {
        replicas.put(
            service,
            suite.launch(service.label, service.offset + REPLICA, suite.settingsOf(service.label)));
      }
    }
    SERVICES.forEach(service -> suite.awaitReady(service.offset + REPLICA));
  }

  @Override
  public void close() {
    replicas.values().forEach(Process::destroy);
    replicas.values().forEach(replica -> replica.onExit().join());
  }
}
