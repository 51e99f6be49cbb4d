package org.casewell.events;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A payment failed one or more edits and will not be paid.
 *
 * @param reference the invoice or line number that it was entered with
 * @param state with the county, says whose staff may see the letter; release 0.1.0 sends neither
 */
public record PaymentRejected(
    UUID paymentId,
    String dcn,
    String dvn,
    Addressee vendor,
    String serviceCode,
    YearMonth serviceMonth,
    int units,
    BigDecimal amount,
    List<FailedEdit> failedEdits,
    @Nullable String reference,
    @Nullable String state,
    @Nullable String county)
    implements Event {
  public PaymentRejected(
      UUID paymentId,
      String dcn,
      String dvn,
      Addressee vendor,
      String serviceCode,
      YearMonth serviceMonth,
      int units,
      BigDecimal amount,
      List<FailedEdit> failedEdits,
      @Nullable String reference) {
    this(
        paymentId,
        dcn,
        dvn,
        vendor,
        serviceCode,
        serviceMonth,
        units,
        amount,
        failedEdits,
        reference,
        null,
        null);
  }

  public PaymentRejected(
      UUID paymentId,
      String dcn,
      String dvn,
      Addressee vendor,
      String serviceCode,
      YearMonth serviceMonth,
      int units,
      BigDecimal amount,
      List<FailedEdit> failedEdits) {
    this(paymentId, dcn, dvn, vendor, serviceCode, serviceMonth, units, amount, failedEdits, null);
  }

  /**
   * One edit that the payment failed. For a cap, it has the units or the dollars that can still be
   * paid.
   */
  public record FailedEdit(
      String kind,
      String message,
      String citation,
      @Nullable Integer remainingUnits,
      @Nullable BigDecimal remainingAmount) {
    public FailedEdit(String kind, String message, String citation) {
      this(kind, message, citation, null, null);
    }
  }

  @Override
  public String key() {
    return dcn;
  }
}
