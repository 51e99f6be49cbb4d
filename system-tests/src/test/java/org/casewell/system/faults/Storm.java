package org.casewell.system.faults;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.casewell.system.Broker;

/**
 * The faults. In a round, each kind of process is killed once and paused once, and events are
 * repeated, in a seeded order.
 */
final class Storm {

  private static final int EVENTS_REPEATED = 200;

  /** How many faults there have been of each kind. */
  final Map<String, Integer> faults = new TreeMap<>();

  private final Cluster cluster;
  private final Broker broker;
  private final Random random;

  Storm(Cluster cluster, Broker broker, long seed) {
    this.cluster = cluster;
    this.broker = broker;
    this.random = new Random(seed);
  }

  /**
   * @param longestPause one above ten seconds outlasts a Kafka session and the watch on the
   *     database
   */
  void round(Duration longestPause) throws IOException, InterruptedException {
    for (Cluster.Victim victim : shuffled(List.of(Cluster.Victim.values()))) {
      Thread.sleep(500 + random.nextInt(1000));
      cluster.pause(
          victim,
          random.nextBoolean(),
          Duration.ofMillis(random.nextLong(500, longestPause.toMillis())));
      faults.merge("pauses", 1, Integer::sum);
    }
    // Some die while others are still down.
    List<Cluster.Victim> doomed = shuffled(List.of(Cluster.Victim.values()));
    int first = 2 + random.nextInt(2);
    for (List<Cluster.Victim> wave :
        List.of(doomed.subList(0, first), doomed.subList(first, doomed.size()))) {
      for (Cluster.Victim victim : wave) {
        Thread.sleep(1000 + random.nextInt(2000));
        cluster.kill(victim, random.nextBoolean());
        faults.merge("kills", 1, Integer::sum);
      }
      cluster.mend();
      List<ConsumerRecord<String, String>> events =
          shuffled(broker.everything()).stream().limit(EVENTS_REPEATED).toList();
      broker.repeat(events);
      faults.merge("events repeated", events.size(), Integer::sum);
    }
  }

  private <T> List<T> shuffled(List<T> items) {
    var copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
