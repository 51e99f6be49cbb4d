package org.casewell.rules.facts;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Something a person owns. */
@Schema(description = "Something a person owns.")
public record Resource(
    @NotNull @Schema(description = "What it is.") ResourceType type,
    @NotNull
        @PositiveOrZero
        @Digits(integer = 10, fraction = 2)
        @Schema(description = "Its value in dollars, less what is owed on it.", examples = "500")
        BigDecimal value) {}
