package org.casewell.payment.ledger;

import java.util.UUID;

/**
 * Makes the ids of payments. They are version 7 UUIDs, which rise with time, so inserts stay at the
 * end of the index as it grows.
 */
public final class PaymentIds {
  private PaymentIds() {}

  public static UUID next() {
    UUID random = UUID.randomUUID();
    return new UUID(
        (System.currentTimeMillis() << 16) | 0x7000 | (random.getMostSignificantBits() & 0xFFF),
        random.getLeastSignificantBits());
  }
}
