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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.casewell.platform.background.Loop;
import org.casewell.platform.database.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Sends the outbox to Kafka, at least once and in order for each key. A commit wakes it; a poll
 * every second finds what other replicas left. One replica sends at a time.
 */
@ApplicationScoped
class OutboxRelay {
  private static final int BATCH = 500;

  private record Queued(
      long seq, String topic, String key, String payload, @Nullable String traceparent) {}

  private final Sql sql;
  private final KafkaClients kafka;
  private final Semaphore work = new Semaphore(0);
  private final Loop loop = new Loop("outbox relay", this::step, this::closeProducer);
  private @Nullable KafkaProducer<String, String> producer;

  OutboxRelay(Sql sql, KafkaClients kafka) {
    this.sql = sql;
    this.kafka = kafka;
  }

  void start(@Observes StartupEvent event, MeterRegistry metrics) {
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
    if (!QuarkusTransaction.requiringNew().call(this::sendBatch)) {
      boolean unused = work.tryAcquire(1, TimeUnit.SECONDS);
    }
  }

  /** Sends only the oldest event of each key, so a failed send cannot be overtaken. */
  private boolean sendBatch() throws ExecutionException, InterruptedException {
    if (!sql.tryLock("outbox relay")) {
      return false;
    }
    var keys = new HashSet<String>();
    var sent = new LinkedHashMap<Long, Future<RecordMetadata>>();
    for (Queued event :
        sql.list(
            "select * from outbox order by seq limit " + BATCH,
            row ->
                new Queued(
                    row.number("seq"),
                    row.text("topic"),
                    row.text("key"),
                    row.text("payload"),
                    row.find("traceparent", String.class)))) {
      if (keys.add(event.key())) {
        sent.put(event.seq(), send(event));
      }
    }
    for (Future<RecordMetadata> acknowledgement : sent.values()) {
      acknowledgement.get();
    }
    return !sent.isEmpty()
        && sql.update(
                "delete from outbox where seq = any(?)",
                sent.keySet().stream().mapToLong(Long::longValue).toArray())
            > 0;
  }

  private Future<RecordMetadata> send(Queued event)
      throws ExecutionException, InterruptedException {
    if (producer == null) {
      producer = kafka.producer();
    }
    var record = new ProducerRecord<>(event.topic(), event.key(), event.payload());
    record.headers().add("content-type", CloudEvent.MEDIA_TYPE.getBytes(UTF_8));
    if (event.traceparent() != null) {
      record.headers().add(Traces.PARENT, event.traceparent().getBytes(UTF_8));
    }
    Future<RecordMetadata> acknowledgement = producer.send(record);
    if (acknowledgement.isDone()) {
      // With Kafka down each send waits and then fails; the first failure is enough.
      acknowledgement.get();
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
