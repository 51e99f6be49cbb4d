package org.casewell.system;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.casewell.stack.Ports;

/** The suite's Kafka, as an outside subscriber or an operator sees it. */
public final class Broker {

  private static final Map<String, List<String>> TOPICS_READ =
      Map.of(
          "eligibility", List.of("casewell.notices", "casewell.payments"),
          "payment", List.of("casewell.eligibility"),
          "notice", List.of("casewell.eligibility", "casewell.payments"));

  private final Suite suite;
  private final Map<String, Object> settings;

  public Broker(Suite suite) {
    this.suite = suite;
    this.settings = Map.of("bootstrap.servers", "127.0.0.1:" + new Ports(suite.base).kafka());
  }

  /** Every record of every topic. */
  public List<ConsumerRecord<String, String>> everything() {
    try (KafkaConsumer<String, String> consumer = consumer()) {
      Map<TopicPartition, Long> ends = ends(consumer);
      consumer.assign(ends.keySet());
      consumer.seekToBeginning(ends.keySet());
      var records = new ArrayList<ConsumerRecord<String, String>>();
      while (ends.keySet().stream().anyMatch(part -> consumer.position(part) < ends.get(part))) {
        consumer.poll(Duration.ofMillis(200)).forEach(records::add);
      }
      return records;
    }
  }

  /** Sends these records a second time. */
  public void repeat(List<ConsumerRecord<String, String>> records) {
    try (var producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      var unused =
          records.stream()
              .map(
                  record ->
                      producer.send(
                          new ProducerRecord<>(record.topic(), record.key(), record.value())))
              .toList();
    }
  }

  /** Waits until every outbox is empty and every service has read and handled all that was sent. */
  public void awaitQuiet() {
    try (Admin admin = Admin.create(settings);
        KafkaConsumer<String, String> consumer = consumer()) {
      await()
          .atMost(Duration.ofMinutes(10))
          .pollInSameThread()
          .pollInterval(Duration.ofMillis(500))
          .ignoreExceptions()
          .until(
              () -> {
                Map<TopicPartition, Long> ends = ends(consumer);
                for (var service : TOPICS_READ.entrySet()) {
                  Map<TopicPartition, OffsetAndMetadata> read =
                      admin
                          .listConsumerGroupOffsets(service.getKey() + "-service")
                          .partitionsToOffsetAndMetadata()
                          .get();
                  if (ends.keySet().stream()
                          .filter(part -> service.getValue().contains(part.topic()))
                          .anyMatch(
                              part ->
                                  read.getOrDefault(part, new OffsetAndMetadata(0)).offset()
                                      < ends.get(part))
                      || !new Database(suite, service.getKey())
                          .texts(
                              "select 1 from outbox union all select 1 from waiting_event limit 1")
                          .isEmpty()) {
                    return false;
                  }
                }
                return ends.equals(ends(consumer));
              });
    }
  }

  private KafkaConsumer<String, String> consumer() {
    return new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
  }

  private static Map<TopicPartition, Long> ends(KafkaConsumer<String, String> consumer) {
    return consumer.endOffsets(
        Stream.of("eligibility", "payments", "notices")
            .flatMap(topic -> consumer.partitionsFor("casewell." + topic).stream())
            .map(part -> new TopicPartition(part.topic(), part.partition()))
            .toList());
  }
}
