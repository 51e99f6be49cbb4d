package org.casewell.payment.edits;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A payment that counts toward caps and the duplicate check: one that is entered, pending or paid.
 *
 * @param adjusts the payment that this one corrects
 */
public record CountedPayment(UUID id, PaymentLine line, @Nullable UUID adjusts) {}
