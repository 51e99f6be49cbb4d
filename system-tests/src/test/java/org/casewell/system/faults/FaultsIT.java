package org.casewell.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.casewell.system.Broker;
import org.casewell.system.Database;
import org.casewell.system.Suite;
import org.casewell.testing.Client;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * The five promises, on two replicas of each service, while processes are killed and paused.
 * docs/testing.md has the long run.
 */
@Order(Order.DEFAULT + 1)
class FaultsIT {

  private static final long SEED = Long.getLong("seed", 1);
  private static final int ROUNDS = Integer.getInteger("faults.rounds", 1);
  private static final int CLIENTS = 6;

  private static Suite suite;
  private static Broker broker;
  private static Cluster cluster;

  @BeforeAll
  static void startReplicas() throws IOException {
    suite = Suite.get();
    broker = new Broker(suite);
    cluster = new Cluster(suite);
  }

  @AfterAll
  static void stopReplicas() {
    cluster.close();
  }

  @Test
  void everyPromiseHoldsThroughAStorm() throws Exception {
    var traffic = new Traffic(suite, "storm");
    var storm = new Storm(cluster, broker, SEED);
    var raging = new AtomicBoolean(true);
    CompletableFuture<?> clients =
        CompletableFuture.runAsync(
            () -> Client.atOnce(CLIENTS, client -> work(traffic, client, raging)));
    try {
      for (int round = 0; round < ROUNDS && !clients.isDone(); round++) {
        storm.round(Duration.ofSeconds(round % 2 == 0 ? 4 : 14));
      }
    } finally {
      raging.set(false);
      cluster.mend();
    }
    clients.get();
    traffic.finish(broker);

    System.out.printf(
        "Seed %d: %d acknowledged writes, %d retries, faults %s%n",
        SEED, traffic.caller.writes.get(), traffic.caller.retries.get(), storm.faults);
    assertThat(Checker.brokenPromises(suite, traffic)).isEmpty();
    assertThat(traffic.receipts.letters).isNotEmpty();
    assertThat(traffic.caller.retries).hasPositiveValue();
  }

  /** In a storm, retries pull the requests of a race apart. With no faults they meet. */
  @Test
  void racesOverIdentityLeaveEachPersonOneRecordOrATask() throws IOException {
    var traffic = new Traffic(suite, "identity");
    var races = new IdentityRaces(traffic);
    for (int round = 0; round < 8 * ROUNDS; round++) {
      races.mergeWhileRegistering();
      races.mergeInAChain();
      races.registerTwice();
    }
    broker.awaitQuiet();

    assertThat(Checker.brokenPromises(suite, traffic)).isEmpty();
  }

  @Test
  void theCheckerSeesAMemberLeftBehindAndATwinWithNoTask() throws IOException {
    var traffic = new Traffic(suite, "broken-identity");
    var database = new Database(suite, "eligibility");
    var races = new IdentityRaces(traffic);
    List<String> merged = races.registerTwice();
    List<String> twins = races.registerTwice();
    database.texts("update person set merged_into = ?::uuid where id = ?::uuid", merged.toArray());
    database.texts(
        "update task set done_on = raised_on where case_id in (select case_id from case_member where person_id::text in (?, ?))",
        twins.toArray());
    try {
      assertThat(Checker.brokenPromises(suite, traffic))
          .extracting(line -> line.substring(0, line.indexOf(':')))
          .containsExactly("member on a merged-away record", "unflagged twin");
    } finally {
      database.texts("update person set merged_into = null where id = ?::uuid", merged.get(1));
    }
  }

  @Test
  void theCheckerSeesAnOutboxThatDropsEvents() throws IOException {
    var traffic = new Traffic(suite, "broken-outbox");
    var database = new Database(suite, "eligibility");
    database.run(
        """
        create function drop_row() returns trigger language plpgsql as 'begin return null; end';
        create trigger broken before insert on outbox for each row execute function drop_row()
        """);
    try {
      traffic.application();
    } finally {
      database.run("drop function drop_row cascade");
    }
    broker.awaitQuiet();

    assertThat(Checker.brokenPromises(suite, traffic))
        .containsExactly("lost letter: " + traffic.receipts.cases.element() + " APPROVAL");
  }

  /**
   * The lock becomes a function that does nothing, and each insert waits until all have read the
   * same books.
   */
  @Test
  void theCheckerSeesACapLockThatDoesNotLock() throws Exception {
    var traffic = new Traffic(suite, "broken-lock");
    var database = new Database(suite, "payment");
    database.run(
        """
        create schema broken;
        create function broken.pg_advisory_xact_lock(bigint) returns void language sql as '';
        create sequence broken.arrived;
        create function broken.meet() returns trigger language plpgsql as $$ begin
          perform nextval('broken.arrived');
          for turn in 1..600 loop
            exit when (select last_value from broken.arrived) >= 2;
            perform pg_sleep(0.05);
          end loop;
          return new;
        end $$;
        create trigger broken before insert on payment for each row execute function broken.meet();
        alter role payment set search_path = public, broken, pg_catalog
        """);
    try {
      reconnect(database);
      Client.atOnce(
          2,
          child -> {
            traffic.pay(child, 0, "CT", "RECR", YearMonth.of(2026, 4), 50);
            return child;
          });
    } finally {
      database.run("alter role payment reset search_path; drop schema broken cascade");
      reconnect(database);
    }
    broker.awaitQuiet();

    assertThat(Checker.brokenPromises(suite, traffic))
        .singleElement()
        .asString()
        .matches("cap passed: RECR \\d+ 2026-04-01 100");
  }

  /**
   * Ends the services' connections, and lets a second pass, after which a pool tests one before it
   * lends it.
   */
  private static void reconnect(Database database) throws InterruptedException {
    database.run(
        "select pg_terminate_backend(pid, 5000) from pg_stat_activity where usename = current_user and pid <> pg_backend_pid()");
    Thread.sleep(1500);
  }

  /** The pause between stories leaves the machine time to start what was killed. */
  private static int work(Traffic traffic, int client, AtomicBoolean raging) {
    var random = new Random(SEED * 1000 + client);
    for (int story = 1; raging.get(); story++) {
      if (story % 5 == 0) {
        new IdentityRaces(traffic).anyRace(random);
      } else {
        traffic.anyStory(random);
      }
      if (client == 0 && story % 10 == 0) {
        traffic.payRun(random);
      }
      LockSupport.parkNanos(Duration.ofMillis(random.nextInt(500)).toNanos());
    }
    return client;
  }
}
