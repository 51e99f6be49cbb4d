package org.casewell.events;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;

/** A payment failed one or more edits and will not be paid. */
public record PaymentRejected(
    UUID paymentId,
    String dcn,
    String dvn,
    Addressee vendor,
    String serviceCode,
    YearMonth serviceMonth,
    int units,
    BigDecimal amount,
    List<FailedEdit> failedEdits)
    implements Event {

  /** One edit that the payment failed. */
  public record FailedEdit(String kind, String message, String citation) {}

  @Override
  public String key() {
    return dcn;
  }
}
