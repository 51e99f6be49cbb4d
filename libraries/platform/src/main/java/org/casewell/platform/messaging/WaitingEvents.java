package org.casewell.platform.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.casewell.platform.database.Sql;
import org.jspecify.annotations.Nullable;

/**
 * The events that have been read from Kafka and not yet handled. A partition can be read only in
 * order. In this table, one key can overtake another that is slow or less urgent.
 */
@Singleton
class WaitingEvents {
  /** Several of the first events may be of keys that other workers hold. */
  private static final String NEXT_KEY =
      "select key from (select key from waiting_event where due_at <= now() order by rank, seq limit 100) first where pg_try_advisory_xact_lock(hashtextextended(? || key, 0)) limit 1";

  private static final String KEY_LOCK = "event key ";

  private final Sql sql;
  private final Inbox inbox;

  WaitingEvents(Sql sql, Inbox inbox) {
    this.sql = sql;
    this.inbox = inbox;
  }

  void measure(@Observes StartupEvent event, MeterRegistry metrics) {
    Gauge.builder(
            "casewell.events.waiting",
            () ->
                sql.first("select count(*) from waiting_event", row -> row.number("count"))
                    .orElseThrow())
        .description("Events read from Kafka and not yet handled")
        .register(metrics);
    Gauge.builder(
            "casewell.events.oldest.seconds",
            () ->
                sql.first(
                        "select extract(epoch from now() - queued_at)::bigint as age from waiting_event order by seq limit 1",
                        row -> row.number("age"))
                    .orElse(0L))
        .description("How long the oldest of those has waited")
        .register(metrics);
  }

  /** Stores the records that are of use here, and how far each partition has been read. */
  void add(ConsumerRecords<String, byte[]> records) {
    var rows = new ArrayList<@Nullable Object[]>();
    for (ConsumerRecord<String, byte[]> record : records) {
      var delivery = new Delivery(record);
      inbox
          .urgencyOf(delivery.payload())
          .ifPresent(
              urgency ->
                  rows.add(
                      new @Nullable Object[] {
                        delivery.id(),
                        delivery.topic(),
                        delivery.key(),
                        delivery.payload(),
                        urgency.rank
                      }));
    }
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.batch(
                  "insert into waiting_event (id, topic, key, payload, rank) values (?, ?, ?, ?, ?) on conflict do nothing",
                  rows);
              records
                  .nextOffsets()
                  .forEach(
                      (partition, next) ->
                          sql.update(
                              "insert into consumed_offset values (?, ?, ?) on conflict (topic, partition) do update set next = excluded.next",
                              partition.topic(),
                              partition.partition(),
                              next.offset()));
            });
  }

  /**
   * The first offset of a partition that this database has not taken in. One that it has never read
   * is noted at the group's position.
   */
  long nextOffset(TopicPartition partition, long position) {
    return sql.first(
            "insert into consumed_offset values (?, ?, ?) on conflict (topic, partition) do update set next = least(consumed_offset.next, excluded.next) returning next",
            row -> row.number("next"),
            partition.topic(),
            partition.partition(),
            position)
        .orElseThrow();
  }

  /**
   * Locks the most urgent key that is free, and takes its oldest event out. Call this in the
   * transaction that handles it.
   */
  Optional<Delivery> takeNext() {
    return sql.first(NEXT_KEY, row -> row.text("key"), KEY_LOCK)
        .flatMap(
            key ->
                sql.first(
                    "delete from waiting_event where seq = (select seq from waiting_event where key = ? order by key, seq limit 1) returning *",
                    row -> new Delivery(row.id("id"), row.text("topic"), key, row.bytes("payload")),
                    key));
  }

  /** Holds a key until the transaction ends, so that nobody else handles its events. */
  void lock(String key) {
    sql.lock(KEY_LOCK + key);
  }

  /** False if another worker has dealt with it since. */
  boolean remove(Delivery delivery) {
    lock(delivery.key());
    return sql.update("delete from waiting_event where id = ?", delivery.id()) == 1;
  }

  /** Lets other keys go first for a few seconds. */
  void postpone(String key) {
    if (sql.tryLock(KEY_LOCK + key)) {
      sql.update(
          "update waiting_event set due_at = now() + interval '3 seconds' where key = ?", key);
    }
  }
}
