package org.casewell.platform.messaging;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.casewell.events.Topic;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.Installation;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Makes Kafka clients, and names the topics. Any {@code kafka.*} setting reaches the clients,
 * except the few without which an event could be lost.
 */
@Singleton
class KafkaClients {
  private static final Logger LOG = Logger.getLogger(KafkaClients.class);
  private static final String USUAL_PREFIX = "casewell.";
  private static final int REQUEST_MILLIS = 10_000;

  private final Map<String, Object> configured;
  private final String topicPrefix;
  private final Map<String, Object> fixed;

  KafkaClients(
      @Identifier("default-kafka-broker") Map<String, Object> configured,
      Installation installation,
      @ConfigProperty(name = "casewell.topic-prefix", defaultValue = USUAL_PREFIX)
          String topicPrefix,
      @ConfigProperty(name = "casewell.kafka.group-prefix") Optional<String> groupPrefix) {
    if (!topicPrefix.matches("[\\w.-]{1,200}")) {
      throw new CannotStart(
          "CASEWELL_TOPIC_PREFIX may have only letters, digits, dots, dashes and underscores.");
    }
    this.configured = configured;
    this.topicPrefix = topicPrefix;
    this.fixed =
        Map.of(
            "acks",
            "all",
            "enable.idempotence",
            true,
            "enable.auto.commit",
            false,
            "auto.offset.reset",
            "earliest",
            "group.id",
            groupPrefix.orElse("") + installation.service());
    fixed.forEach(
        (name, value) -> {
          String given = configured.getOrDefault(name, value).toString();
          // Quarkus offers the service's name as the group.
          if (!given.equals(value.toString()) && !given.equals(installation.service())) {
            LOG.warnf(
                "KAFKA_%s is not used. It is always %s, so that no event is lost.",
                name.toUpperCase(Locale.ROOT).replace('.', '_'), value);
          }
        });
  }

  String nameOf(Topic topic) {
    return nameOf(topic.kafkaName());
  }

  /** The outbox stores a topic's usual name. */
  String nameOf(String usual) {
    return topicPrefix + usual.substring(USUAL_PREFIX.length());
  }

  KafkaProducer<String, String> producer() {
    int delivery = millis("request.timeout.ms", REQUEST_MILLIS) + millis("linger.ms", 0) + 5_000;
    return new KafkaProducer<>(
        settings(
            Map.of(
                "max.block.ms",
                5_000,
                "request.timeout.ms",
                REQUEST_MILLIS,
                "delivery.timeout.ms",
                delivery)),
        new StringSerializer(),
        new StringSerializer());
  }

  KafkaConsumer<String, byte[]> consumer() {
    return new KafkaConsumer<>(
        settings(
            Map.of(
                "session.timeout.ms",
                10_000,
                "heartbeat.interval.ms",
                2_000,
                "default.api.timeout.ms",
                REQUEST_MILLIS)),
        new StringDeserializer(),
        new ByteArrayDeserializer());
  }

  /** A consumer that joins no group and makes no topic. */
  KafkaConsumer<String, byte[]> reader() {
    Map<String, Object> settings =
        settings(Map.of("default.api.timeout.ms", 4_000, "allow.auto.create.topics", false));
    settings.remove("group.id");
    return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
  }

  private Map<String, Object> settings(Map<String, Object> defaults) {
    var settings = new HashMap<>(defaults);
    settings.putAll(configured);
    settings.putAll(fixed);
    return settings;
  }

  private int millis(String name, int otherwise) {
    return Integer.parseInt(configured.getOrDefault(name, otherwise).toString().strip());
  }
}
