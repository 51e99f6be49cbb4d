package org.casewell.eligibility.programs.premium;

import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A member's word that they cannot pay a month.")
public record Hardship(
    @NotNull @Schema(description = "The month.") YearMonth month,
    @Schema(description = "The day the agency received it; today when omitted.")
        @Nullable LocalDate declaredOn) {}
