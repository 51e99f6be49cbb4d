package org.casewell.eligibility.programs.premium;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A line of a premium ledger. It is never edited.")
public record PremiumEntry(
    @Schema(description = "The day it was entered; for a payment, the day that arrived.")
        LocalDate on,
    @Schema(description = "What it is.") EntryKind kind,
    @Schema(description = "The month it is about; null for a payment.", nullable = true)
        @Nullable YearMonth month,
    @Schema(description = "Dollars: positive when more is owed.", examples = "20.00")
        BigDecimal amount,
    @Schema(description = "A payment's reference.", nullable = true) @Nullable String reference) {
  @Schema(
      description =
          "What a ledger line is. COVERAGE follows a month's losing or regaining its coverage, and PAYMENT_RETURNED takes a payment back.")
  public enum EntryKind {
    CHARGE,
    DECREASE,
    HARDSHIP,
    BLOCK,
    UNBLOCK,
    COVERAGE,
    PAYMENT,
    PAYMENT_RETURNED,
    CREDIT_MOVED
  }
}
