package org.casewell.platform.messaging;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.casewell.platform.background.Loop;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads the topics that this service has handlers for. Replicas share them as one group. */
@ApplicationScoped
class EventConsumer {
  private static final Logger LOG = Logger.getLogger(EventConsumer.class);

  private final KafkaClients kafka;
  private final Inbox inbox;
  private final ParkingLot parking;
  private final Loop loop = new Loop("event consumer", this::step, this::closeConsumer);
  private @Nullable KafkaConsumer<String, byte[]> consumer;

  EventConsumer(KafkaClients kafka, Inbox inbox, ParkingLot parking) {
    this.kafka = kafka;
    this.inbox = inbox;
    this.parking = parking;
  }

  void start(@Observes StartupEvent event) {
    if (!inbox.topics().isEmpty()) {
      loop.start();
    }
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    loop.stop();
  }

  /** After a failure the consumer is made anew, and so reads again from the last commit. */
  private void step() {
    if (consumer == null) {
      consumer = kafka.consumer();
      consumer.subscribe(inbox.topics());
    }
    ConsumerRecords<String, byte[]> records = consumer.poll(Duration.ofMillis(500));
    for (ConsumerRecord<String, byte[]> record : records) {
      parking.admit(new Delivery(record));
    }
    if (!records.isEmpty()) {
      consumer.commitSync();
    }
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
