package org.casewell.rules.facts;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The part of a Social Security benefit that one January's cost-of-living increase added. */
@Schema(
    description =
        "The part of a Social Security benefit that one January's cost-of-living increase added.")
public record CostOfLivingRise(
    @NotNull
        @Min(1975)
        @Max(9999)
        @Schema(description = "The year of that January.", examples = "2026")
        Integer year,
    @NotNull
        @PositiveOrZero
        @Digits(integer = 10, fraction = 2)
        @Schema(
            description =
                "Dollars of the income's amount; 0 when that amount is still the one from before the increase.",
            examples = "36")
        BigDecimal amount) {}
