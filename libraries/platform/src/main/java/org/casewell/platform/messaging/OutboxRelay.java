package org.casewell.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.casewell.platform.background.Loop;
import org.casewell.platform.background.LoopHealth;
import org.casewell.platform.database.Sql;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends the outbox to Kafka, at least once and in order for each key. A commit wakes it; a poll
 * every second finds what other replicas left. One replica sends at a time.
 */
@ApplicationScoped
class OutboxRelay {
  private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
  private static final int BATCH = 500;

  /** A key whose event Kafka has refused waits a minute, and the others go on. */
  private static final String NEXT =
      "select * from outbox where key not in (select key from outbox where refused_at > now() - interval '1 minute') order by seq limit "
          + BATCH;

  private record Queued(
      long seq, String topic, String key, String payload, @Nullable String traceparent) {}

  private final Sql sql;
  private final KafkaClients kafka;
  private final Semaphore work = new Semaphore(0);
  private final Loop loop = new Loop("outbox relay", this::step, this::closeProducer);
  private @Nullable KafkaProducer<String, String> producer;
  private final RestoreWatch restores;
  private final PublicNumbers numbers;

  OutboxRelay(Sql sql, KafkaClients kafka, RestoreWatch restores, PublicNumbers numbers) {
    this.numbers = numbers;
    this.restores = restores;
    this.sql = sql;
    this.kafka = kafka;
  }

  void start(@Observes StartupEvent event, MeterRegistry metrics, LoopHealth health) {
    health.watch(loop);
    Gauge.builder(
            "casewell.outbox.refused",
            () ->
                sql.first(
                        "select count(*) from outbox where refused_at is not null",
                        row -> row.number("count"))
                    .orElseThrow())
        .description("Events that are too large for Kafka")
        .register(metrics);
    Gauge.builder(
            "casewell.outbox.waiting",
            () ->
                sql.first("select count(*) from outbox", row -> row.number("count")).orElseThrow())
        .description("Events not yet sent to Kafka")
        .register(metrics);
    Gauge.builder(
            "casewell.outbox.oldest.seconds",
            () ->
                sql.first(
                        "select extract(epoch from now() - queued_at)::bigint as age from outbox order by seq limit 1",
                        row -> row.number("age"))
                    .orElse(0L))
        .description("How long the oldest unsent event has waited")
        .register(metrics);
    loop.start();
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    wake();
    loop.stop();
  }

  void wake() {
    work.release();
  }

  private void step() throws InterruptedException {
    work.drainPermits();
    restores.checkIfReconnected();
    if (!QuarkusTransaction.requiringNew().call(this::sendBatch)) {
      boolean unused = work.tryAcquire(1, TimeUnit.SECONDS);
    }
  }

  /** Sends only the oldest event of each key, so a failed send cannot be overtaken. */
  private boolean sendBatch() throws ExecutionException, InterruptedException {
    if (!sql.tryLock(RestoreWatch.RELAY_LOCK)) {
      return false;
    }
    var keys = new HashSet<String>();
    var sent = new LinkedHashMap<Long, Future<RecordMetadata>>();
    for (Queued event :
        sql.list(
            NEXT,
            row ->
                new Queued(
                    row.number("seq"),
                    row.text("topic"),
                    row.text("key"),
                    row.text("payload"),
                    row.find("traceparent", String.class)))) {
      if (keys.add(event.key())) {
        sent.put(event.seq(), send(event, sent.isEmpty()));
      }
    }
    var delivered = new ArrayList<Long>();
    for (var one : sent.entrySet()) {
      if (wasTaken(one.getValue())) {
        delivered.add(one.getKey());
      } else {
        LOG.errorf(
            "Event %d of the outbox is too large for Kafka. Its key waits until KAFKA_MAX_REQUEST_SIZE and the topic's max.message.bytes allow it.",
            one.getKey());
        sql.update("update outbox set refused_at = now() where seq = ?", one.getKey());
      }
    }
    if (!delivered.isEmpty()) {
      sql.update(
          "delete from outbox where seq = any(?)",
          delivered.stream().mapToLong(Long::longValue).toArray());
      restores.recordSent(Collections.max(delivered));
    }
    return !sent.isEmpty();
  }

  /** Waits for the broker. Any failure but the event's size is thrown. */
  private static boolean wasTaken(Future<RecordMetadata> acknowledgement)
      throws ExecutionException, InterruptedException {
    try {
      acknowledgement.get();
      return true;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RecordTooLargeException) {
        return false;
      }
      throw e;
    }
  }

  /** The headers let {@link RestoreWatch} tell what a restored database has lost. */
  private Future<RecordMetadata> send(Queued event, boolean firstOfBatch)
      throws ExecutionException, InterruptedException {
    if (producer == null) {
      producer = kafka.producer();
    }
    var record = new ProducerRecord<>(kafka.nameOf(event.topic()), event.key(), event.payload());
    record.headers().add("content-type", CloudEvent.MEDIA_TYPE.getBytes(UTF_8));
    if (event.traceparent() != null) {
      record.headers().add(Traces.PARENT, event.traceparent().getBytes(UTF_8));
    }
    SentHistory.mark(record.headers(), event.seq(), firstOfBatch ? numbers.current() : Map.of());
    Future<RecordMetadata> acknowledgement = producer.send(record);
    if (acknowledgement.isDone()) {
      // With Kafka down each send waits and then fails; the first failure is enough.
      boolean unused = wasTaken(acknowledgement);
    }
    return acknowledgement;
  }

  private void closeProducer() {
    if (producer != null) {
      producer.close(Duration.ZERO);
      producer = null;
    }
  }
}
