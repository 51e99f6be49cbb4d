package org.casewell.rules.facts;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An amount that reduces adjusted gross income. */
@Schema(description = "An amount that reduces adjusted gross income.")
public record Deduction(
    @NotNull @Schema(description = "What it is paid for.") DeductionType type,
    @NotNull
        @PositiveOrZero
        @Digits(integer = 10, fraction = 2)
        @Schema(description = "Dollars each time.", examples = "120")
        BigDecimal amount,
    @NotNull @Schema(description = "How often it is paid.") Frequency frequency) {}
