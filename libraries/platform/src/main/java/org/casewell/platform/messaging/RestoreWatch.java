package org.casewell.platform.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.errors.AuthorizationException;
import org.casewell.events.Topic;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.DatabaseException;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Outage;
import org.jboss.logging.Logger;

/**
 * Notices a database that has been restored from a backup, at start and whenever contact with it is
 * made anew. It then moves the {@link PublicNumbers} on, so that none is given twice.
 *
 * <p>There are two signs. The database is another copy than the one on record, which needs no Kafka
 * to see. Or the service's own topic holds events that the database never issued, which also shows
 * what was lost. Nothing is sent until the topic has been looked at.
 */
@Singleton
class RestoreWatch {
  static final String RELAY_LOCK = "outbox relay";

  private static final Logger LOG = Logger.getLogger(RestoreWatch.class);

  /**
   * The last event that this database holds or has sent. The outbox's sequence cannot tell:
   * recovery moves it up to 32 numbers ahead, past the first events that were lost.
   */
  private static final String ISSUED =
      "greatest((select max(sent_through) from database_copy), (select max(seq) from outbox), 0)";

  private static final String SEQUENCE = "pg_get_serial_sequence('outbox', 'seq')";

  /**
   * A restore from a dump makes the table anew, and one to a point in time starts a new timeline.
   */
  private static final String COPY =
      "select 'database_copy'::regclass::oid || ' ' || (select system_identifier from pg_control_system()) || ' ' || left(pg_walfile_name(pg_current_wal_lsn()), 8) as name";

  private static final String COPY_BY_TABLE = "select 'database_copy'::regclass::oid::text as name";

  /**
   * The number of the last contact with the database that has been looked into. The start's is the
   * first.
   */
  private volatile int checkedAt;

  private final Sql sql;
  private final KafkaClients kafka;
  private final PublicNumbers numbers;
  private final Installation installation;
  private final Event<EventsLost> observers;

  RestoreWatch(
      Sql sql,
      KafkaClients kafka,
      PublicNumbers numbers,
      Installation installation,
      Event<EventsLost> observers) {
    this.sql = sql;
    this.kafka = kafka;
    this.numbers = numbers;
    this.installation = installation;
    this.observers = observers;
  }

  void checkAtStart(@Observes @Priority(-7) StartupEvent event, MeterRegistry metrics) {
    Gauge.builder(
            "casewell.restore.lost.events",
            () ->
                sql.first(
                        "select coalesce(sum(lost_events), 0) as lost from restore where found_at > now() - interval '1 day'",
                        row -> row.number("lost"))
                    .orElseThrow())
        .description("Sent events that a restore of the last 24 hours has lost")
        .register(metrics);
    noticeAnotherCopy();
    try {
      QuarkusTransaction.requiringNew().run(this::findLostEvents);
      checkedAt = 1;
    } catch (RuntimeException e) {
      LOG.warnf("Kafka will be compared with the database once it answers: %s", e);
    }
  }

  /** Fails while Kafka does not answer. */
  void checkIfReconnected() {
    int connected = sql.timesConnected();
    if (connected > checkedAt || checkedAt == 0) {
      noticeAnotherCopy();
      QuarkusTransaction.requiringNew().run(this::findLostEvents);
      checkedAt = Math.max(1, connected);
    }
  }

  void noticeAnotherCopy() {
    String copy = copyName();
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.lock("database copy");
              Optional<String> known =
                  sql.first("select name from database_copy", row -> row.text("name"));
              if (known.isEmpty()) {
                sql.update("insert into database_copy (name) values (?)", copy);
              } else if (!known.get().equals(copy)) {
                LOG.warn(
                    "The database has been restored, moved or failed over. Its public numbers skip ahead. Run casewell compare.");
                sql.update("update database_copy set name = ?", copy);
                sql.update("insert into restore (last_issued) values (" + ISSUED + ")");
                numbers.skipPast(Map.of());
              }
            });
  }

  /** Call this in the transaction that takes sent events out of the outbox. */
  void recordSent(long lastNumber) {
    sql.update(
        "update database_copy set sent_through = ? where sent_through < ?", lastNumber, lastNumber);
  }

  /** Some hosted databases keep their write-ahead log to themselves. */
  private String copyName() {
    try {
      return sql.first(COPY, row -> row.text("name")).orElseThrow();
    } catch (DatabaseException e) {
      if (Outage.explains(e)) {
        throw e;
      }
      return sql.first(COPY_BY_TABLE, row -> row.text("name")).orElseThrow();
    }
  }

  /** Call this in a transaction. */
  void findLostEvents() {
    sql.lock(RELAY_LOCK);
    long issued =
        sql.first(
                "select least(min(last_issued), "
                    + ISSUED
                    + ") as issued from restore where not compared",
                row -> row.number("issued"))
            .orElseThrow();
    SentHistory history = historyAfter(issued);
    sql.update("update restore set compared = true where not compared");
    if (history.lostEvents > 0) {
      LOG.errorf(
          "The database has been restored, and has lost %d events that it had sent. Run casewell compare.",
          history.lostEvents);
      sql.update("delete from restore where last_issued = ? and lost_events = 0", issued);
      sql.update(
          "insert into restore (last_issued, lost_events, compared) values (?, ?, true)",
          issued,
          history.lostEvents);
      sql.exists(
          "select setval(" + SEQUENCE + ", greatest(?, nextval(" + SEQUENCE + ")))",
          history.lastLost);
      recordSent(history.lastLost);
      numbers.skipPast(history.numbers);
      observers.fire(
          new EventsLost(history.lostKeys, new Actor("restore", installation.today(), false)));
    }
  }

  private SentHistory historyAfter(long issued) {
    var history = new SentHistory(issued);
    try (KafkaConsumer<String, byte[]> reader = kafka.reader()) {
      Arrays.stream(Topic.values())
          .filter(this::isOwn)
          .forEach(topic -> history.read(reader, kafka.nameOf(topic)));
    } catch (AuthorizationException e) {
      LOG.warn(
          "This service may not read its own topic, so it cannot tell which events a restore has lost");
    }
    return history;
  }

  private boolean isOwn(Topic topic) {
    return installation
        .service()
        .equals(
            switch (topic) {
              case ELIGIBILITY -> "eligibility-service";
              case PAYMENTS -> "payment-service";
              case NOTICES -> "notice-service";
            });
  }
}
