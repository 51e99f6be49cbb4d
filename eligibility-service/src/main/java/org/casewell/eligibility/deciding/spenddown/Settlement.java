package org.casewell.eligibility.deciding.spenddown;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Where a spend-down stands on the bills reported so far.")
public record Settlement(
    @Schema(
            description = "The day the bills reached the amount; null until they do.",
            nullable = true)
        @Nullable LocalDate metOn,
    @Schema(description = "What is still to be incurred.") BigDecimal remaining,
    @Schema(description = "Each bill's dollars that went toward the amount.") List<BillUse> used,
    @Schema(description = "What each member owes each provider for the day it was met.")
        List<Share> firstDayShares) {

  @Schema(description = "The part of a bill that a spend-down has used.")
  public record BillUse(
      @Schema(description = "The bill.") UUID billId,
      @Schema(description = "The dollars used.") BigDecimal amount) {}

  @Schema(description = "A member's share of one provider's charges on the first day.")
  public record Share(
      @Schema(description = "The provider.") Provider provider,
      @Schema(description = "The member's ref.") String person,
      @Schema(description = "What the member owes; Medicaid may pay the rest.") BigDecimal owes) {}
}
