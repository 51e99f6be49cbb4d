package org.casewell.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * One Kafka record as it arrived.
 *
 * @param id the same each time this record is read, so that it is parked only once
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed as a whole.
record Delivery(UUID id, String topic, String key, byte[] payload) {

  Delivery(ConsumerRecord<String, byte[]> record) {
    this(
        UUID.nameUUIDFromBytes(
            (record.topic()
                    + " "
                    + record.partition()
                    + " "
                    + record.offset()
                    + " "
                    + record.timestamp())
                .getBytes(UTF_8)),
        record.topic(),
        storable(requireNonNullElse(record.key(), "")),
        requireNonNullElse(record.value(), new byte[0]));
  }

  /** Whatever a stranger wrote as a key must still fit an indexed text column. */
  private static String storable(String key) {
    return key.substring(0, Math.min(key.length(), 200)).replace('\0', ' ');
  }
}
