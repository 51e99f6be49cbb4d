package org.casewell.eligibility.programs.premium;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Money that has arrived. It may be part of what is owed, or more.")
public record PremiumPayment(
    @NotBlank
        @Size(max = 100)
        @Schema(
            description =
                "What tells this payment from the account's others. The same one again counts once.",
            examples = "Check 1042")
        String reference,
    @NotNull
        @Positive
        @Digits(integer = 6, fraction = 2)
        @Schema(description = "Dollars.", examples = "20")
        BigDecimal amount,
    @Schema(description = "The day it arrived; today when omitted.")
        @Nullable LocalDate receivedOn) {}
