package org.casewell.eligibility.deciding.spenddown;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A medical bill.")
public record BillDetails(
    @NotNull @Schema(description = "The ref of the member who had the care.", examples = "ana")
        String person,
    @NotNull @Valid @Schema(description = "Who gave it.") Provider provider,
    @NotNull @Schema(description = "The day of the care; not after today.") LocalDate serviceDate,
    @NotNull
        @PositiveOrZero
        @Digits(integer = 8, fraction = 2)
        @Schema(description = "The charge.", examples = "250")
        BigDecimal amount,
    @PositiveOrZero
        @Digits(integer = 8, fraction = 2)
        @Schema(
            description = "The part that Medicare, insurance or anyone else pays.",
            nullable = true)
        @Nullable BigDecimal paidByOthers,
    @Schema(description = "Is still owed, so that it counts in a later period than its own.")
        boolean unpaid,
    @Schema(
            description =
                "Is for care that Medicaid does not cover. It counts, and its provider gets no notice.")
        boolean notCovered) {

  /** What the household itself has incurred. */
  public BigDecimal incurred() {
    return amount.subtract(requireNonNullElse(paidByOthers, BigDecimal.ZERO)).setScale(2);
  }
}
