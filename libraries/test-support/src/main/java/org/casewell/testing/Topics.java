package org.casewell.testing;

import static org.awaitility.Awaitility.await;

import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Reads and writes the test's Kafka as another service would. */
public final class Topics {
  private Topics() {}

  /** Sends a CloudEvent around the given data. */
  public static void publish(
      String topic, String key, UUID id, String type, String businessDate, String data) {
    send(
        topic,
        key,
        """
        {"specversion": "1.0", "id": "%s", "source": "/test", "type": "org.casewell.%s", "subject": "%s",
         "time": "2026-01-01T00:00:00Z", "businessdate": "%s", "datedbyclient": true, "data": %s}
        """
            .formatted(id, type, key, businessDate, data));
  }

  public static void send(String topic, String key, String value) {
    try (var producer =
        new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer())) {
      producer.send(new ProducerRecord<>(topic, key, value)).get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The events of one key, once there are at least {@code count}. */
  public static List<JsonPath> awaitEvents(String topic, String key, int count) {
    try (var consumer =
        new KafkaConsumer<>(settings(), new StringDeserializer(), new StringDeserializer())) {
      await()
          .atMost(Duration.ofSeconds(60))
          .pollInSameThread()
          .until(() -> !consumer.partitionsFor(topic).isEmpty());
      List<TopicPartition> partitions =
          consumer.partitionsFor(topic).stream()
              .map(info -> new TopicPartition(topic, info.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      var events = new ArrayList<JsonPath>();
      await()
          .atMost(Duration.ofSeconds(60))
          .pollInSameThread()
          .until(
              () -> {
                for (ConsumerRecord<String, String> record :
                    consumer.poll(Duration.ofMillis(100))) {
                  if (key.equals(record.key())) {
                    events.add(new JsonPath(record.value()));
                  }
                }
                return events.size() >= count;
              });
      return events;
    }
  }

  private static Map<String, Object> settings() {
    return Map.of("bootstrap.servers", System.getProperty(RealStack.KAFKA));
  }
}
