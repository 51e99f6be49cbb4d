package org.casewell.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/**
 * What a service's own topic shows that its database has lost. Each record carries its number in
 * the outbox, so one with a number that the database has not yet issued was sent before a restore.
 */
final class SentHistory {
  private static final String OUTBOX_NUMBER = "casewell-outbox";
  private static final String PUBLIC_NUMBER = "casewell-number-";
  private static final int RECORDS_A_STEP = 200;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  final Set<String> lostKeys = new LinkedHashSet<>();

  /** The highest number of each public sequence that the records read show. */
  final Map<String, Long> numbers = new HashMap<>();

  long lostEvents;
  long lastLost;

  private final long issued;

  /** {@code issued} is the last number that the database has given an event. */
  SentHistory(long issued) {
    this.issued = issued;
  }

  static void mark(Headers headers, long outboxNumber, Map<String, Long> numbers) {
    headers.add(OUTBOX_NUMBER, Long.toString(outboxNumber).getBytes(UTF_8));
    numbers.forEach(
        (name, last) -> headers.add(PUBLIC_NUMBER + name, last.toString().getBytes(UTF_8)));
  }

  /** Reads each partition back from its end, until a stretch of it has no lost event. */
  void read(KafkaConsumer<String, byte[]> reader, String topic) {
    List<TopicPartition> partitions =
        reader.partitionsFor(topic).stream()
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    Map<TopicPartition, Long> beginnings = reader.beginningOffsets(partitions);
    reader
        .endOffsets(partitions)
        .forEach(
            (partition, end) -> {
              long beginning = beginnings.getOrDefault(partition, 0L);
              boolean foundLost = true;
              for (long to = end; foundLost && to > beginning; to -= RECORDS_A_STEP) {
                long before = lostEvents;
                readStretch(reader, partition, Math.max(beginning, to - RECORDS_A_STEP), to);
                foundLost = lostEvents > before;
              }
            });
  }

  private void readStretch(
      KafkaConsumer<String, byte[]> reader, TopicPartition partition, long from, long to) {
    reader.assign(List.of(partition));
    reader.seek(partition, from);
    long giveUp = System.nanoTime() + PATIENCE.toNanos();
    while (reader.position(partition) < to) {
      if (System.nanoTime() - giveUp > 0) {
        throw new IllegalStateException("Kafka does not give the records of " + partition);
      }
      reader.poll(Duration.ofMillis(200)).records(partition).stream()
          .filter(record -> record.offset() < to)
          .forEach(this::note);
    }
  }

  private void note(ConsumerRecord<String, byte[]> record) {
    for (Header header : record.headers()) {
      String text = header.value() == null ? "" : new String(header.value(), UTF_8);
      long number = text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
      if (header.key().startsWith(PUBLIC_NUMBER)) {
        numbers.merge(header.key().substring(PUBLIC_NUMBER.length()), number, Math::max);
      } else if (header.key().equals(OUTBOX_NUMBER) && number > issued) {
        lostKeys.add(requireNonNullElse(record.key(), ""));
        lostEvents++;
        lastLost = Math.max(lastLost, number);
      }
    }
  }
}
