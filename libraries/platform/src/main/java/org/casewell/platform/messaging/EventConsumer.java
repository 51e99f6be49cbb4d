package org.casewell.platform.messaging;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Collection;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.casewell.platform.background.Loop;
import org.casewell.platform.background.LoopHealth;
import org.casewell.platform.database.Sql;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Moves the topics that this service has handlers for into {@link WaitingEvents}. Replicas share
 * them as one group.
 */
@ApplicationScoped
class EventConsumer implements ConsumerRebalanceListener {
  private static final Logger LOG = Logger.getLogger(EventConsumer.class);
  private static final Duration BETWEEN_COUNTS = Duration.ofSeconds(10);

  private final Loop loop = new Loop("event consumer", this::step, this::closeConsumer);
  private @Nullable KafkaConsumer<String, byte[]> consumer;
  private long countedAt;
  private int databaseContact;
  private volatile long lag;
  private final KafkaClients kafka;
  private final Inbox inbox;
  private final WaitingEvents waiting;
  private final EventWorkers workers;
  private final Sql sql;

  EventConsumer(
      KafkaClients kafka, Inbox inbox, WaitingEvents waiting, EventWorkers workers, Sql sql) {
    this.sql = sql;
    this.kafka = kafka;
    this.inbox = inbox;
    this.waiting = waiting;
    this.workers = workers;
  }

  void start(@Observes StartupEvent event, MeterRegistry metrics, LoopHealth health) {
    if (!inbox.topics().isEmpty()) {
      Gauge.builder("casewell.consumer.lag", () -> lag)
          .description("Records in this replica's partitions that it has not read")
          .register(metrics);
      health.watch(loop);
      loop.start();
    }
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    loop.stop();
  }

  /**
   * A database that was restored has taken in less than the group has committed, so it reads the
   * rest again.
   */
  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    KafkaConsumer<String, byte[]> reader = requireNonNull(consumer);
    for (TopicPartition partition : partitions) {
      reader.seek(partition, waiting.nextOffset(partition, reader.position(partition)));
    }
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {}

  /** After a failure the consumer is made anew, and so reads again from the last commit. */
  private void step() {
    boolean fresh = consumer == null;
    if (consumer == null) {
      databaseContact = databaseContact();
      consumer = kafka.consumer();
      consumer.subscribe(inbox.topics().stream().map(kafka::nameOf).toList(), this);
    }
    if (fresh || System.nanoTime() - countedAt > BETWEEN_COUNTS.toNanos()) {
      countLag(consumer);
    }
    ConsumerRecords<String, byte[]> records = consumer.poll(Duration.ofMillis(500));
    if (databaseContact != databaseContact()) {
      // The database may have gone back in time, so its offsets must be looked at again.
      closeConsumer();
    } else if (!records.isEmpty()) {
      waiting.add(records);
      workers.wake();
      consumer.commitSync();
    }
  }

  private int databaseContact() {
    return Math.max(1, sql.timesConnected());
  }

  /**
   * An empty poll looks the same whether Kafka is quiet or gone. This asks the broker, and fails if
   * it is gone.
   */
  private void countLag(KafkaConsumer<String, byte[]> reader) {
    if (reader.assignment().isEmpty()) {
      reader.listTopics();
    }
    lag =
        reader.endOffsets(reader.assignment()).entrySet().stream()
            .mapToLong(end -> end.getValue() - reader.position(end.getKey()))
            .sum();
    countedAt = System.nanoTime();
  }

  private void closeConsumer() {
    try {
      if (consumer != null) {
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
      }
    } catch (RuntimeException e) {
      LOG.debug("The consumer did not close cleanly", e);
    } finally {
      consumer = null;
    }
  }
}
