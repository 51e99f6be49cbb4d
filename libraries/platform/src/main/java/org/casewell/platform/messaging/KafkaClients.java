package org.casewell.platform.messaging;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.casewell.platform.config.Installation;

/** Makes Kafka clients. Any {@code kafka.*} setting, such as those for TLS, reaches them. */
@Singleton
class KafkaClients {
  private final Map<String, Object> configured;
  private final String service;

  KafkaClients(
      @Identifier("default-kafka-broker") Map<String, Object> configured,
      Installation installation) {
    this.configured = configured;
    this.service = installation.service();
  }

  KafkaProducer<String, String> producer() {
    return new KafkaProducer<>(
        settings(
            Map.of(
                "acks",
                "all",
                "enable.idempotence",
                true,
                "max.block.ms",
                5_000,
                "request.timeout.ms",
                10_000,
                "delivery.timeout.ms",
                15_000)),
        new StringSerializer(),
        new StringSerializer());
  }

  KafkaConsumer<String, byte[]> consumer() {
    return new KafkaConsumer<>(
        settings(
            Map.of(
                "group.id",
                service,
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "max.poll.records",
                50,
                "session.timeout.ms",
                10_000,
                "heartbeat.interval.ms",
                2_000,
                "default.api.timeout.ms",
                10_000)),
        new StringDeserializer(),
        new ByteArrayDeserializer());
  }

  private Map<String, Object> settings(Map<String, Object> own) {
    var settings = new HashMap<>(configured);
    settings.putAll(own);
    return settings;
  }
}
