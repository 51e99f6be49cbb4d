package org.casewell.eligibility.programs.premium;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "A member's premium from now on, or a lower one for months that have been billed.")
public record NewPremium(
    @NotNull @Schema(description = "The member's ref.", examples = "ana") String person,
    @PositiveOrZero
        @Digits(integer = 3, fraction = 2)
        @Schema(
            description = "Dollars a month. When omitted, the policy's table gives it from now on.",
            examples = "20")
        @Nullable BigDecimal amount,
    @Schema(
            description =
                "The first month of a decrease, which may be past; next month when omitted. An increase starts after its notice.")
        @Nullable YearMonth from,
    @Schema(description = "The last month of a decrease that is for billed months only.")
        @Nullable YearMonth through,
    @NotBlank
        @Size(max = 500)
        @Schema(
            description = "Why. It is printed as written, so in the household's language.",
            examples = "Your income went down.")
        String reason) {}
