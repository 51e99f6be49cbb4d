package org.casewell.payment.edits;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A payment that an edit counted. */
@Schema(description = "A payment that an edit counted.")
public record EarlierPayment(
    @Schema(description = "The payment's id.") UUID id,
    @Schema(implementation = String.class, description = Dvn.DESCRIPTION) Dvn dvn,
    @Schema(implementation = String.class, description = "Its service code.")
        ServiceCode serviceCode,
    @Schema(description = "Its service month.") YearMonth serviceMonth,
    @Schema(description = "Its units.") int units,
    @Schema(description = "Its dollars.") BigDecimal amount) {
  private static final int MOST_LISTED = 100;

  static List<EarlierPayment> of(List<CountedPayment> payments) {
    return payments.stream()
        .limit(MOST_LISTED)
        .map(
            payment ->
                new EarlierPayment(
                    payment.id(),
                    payment.line().dvn(),
                    payment.line().serviceCode(),
                    payment.line().serviceMonth(),
                    payment.line().units(),
                    payment.line().amount()))
        .toList();
  }
}
