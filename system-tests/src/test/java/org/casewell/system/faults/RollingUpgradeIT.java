package org.casewell.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.casewell.system.Broker;
import org.casewell.system.Database;
import org.casewell.system.Slow;
import org.casewell.system.Suite;
import org.casewell.testing.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The previous release, whose archive -Dprevious names, runs beside this build on the same
 * databases and topics.
 */
@Slow
@EnabledIfSystemProperty(named = "previous", matches = ".+")
class RollingUpgradeIT {

  private static final int CLIENTS = 2;
  private static final int STORIES_A_CLIENT = 25;

  @Test
  void everyPromiseHoldsWhileBothServe() throws IOException {
    var replicas = new ArrayList<Process>();
    try (Suite suite = Suite.ofItsOwn(Path.of(System.getProperty("previous")))) {
      try {
        upgrade(suite, replicas);
      } finally {
        replicas.forEach(replica -> replica.destroyForcibly().onExit().join());
      }
    }
  }

  private static void upgrade(Suite suite, List<Process> replicas) throws IOException {
    suite.up(Map.of(), "--demo");
    var traffic = new Traffic(suite, "upgrade");
    Path thisBuild = suite.unpack(Suite.ARCHIVE, "this build");

    // The old replicas serve while the new ones migrate.
    for (int service = 1; service <= Database.SERVICES.size(); service++) {
      String name = Database.SERVICES.get(service - 1);
      replicas.add(
          suite.launch(thisBuild, name, service + Cluster.REPLICA, suite.settingsOf(name)));
    }
    work(traffic, 1);
    List.of(1, 2, 3).forEach(service -> suite.awaitReady(service + Cluster.REPLICA));

    // An old replica can start again on a migrated database, as it would in a rollback.
    for (String name : Database.SERVICES) {
      suite.kill(name + "-service");
    }
    suite.up(Map.of());
    work(traffic, 2);
    traffic.payRun(new Random(1));
    traffic.finish(new Broker(suite));

    // This build must replay the decisions of both. The old release lacks this build's rules.
    suite.kill("eligibility-service");
    assertThat(Checker.brokenPromises(suite, traffic)).isEmpty();
    assertThat(traffic.receipts.mailings).isNotEmpty();
  }

  /** Each request goes to the old or the new replica by chance. */
  private static void work(Traffic traffic, int seed) {
    Client.atOnce(
        CLIENTS,
        client -> {
          var random = new Random(seed * 1000L + client);
          for (int story = 0; story < STORIES_A_CLIENT; story++) {
            traffic.anyStory(random);
          }
          return client;
        });
  }
}
