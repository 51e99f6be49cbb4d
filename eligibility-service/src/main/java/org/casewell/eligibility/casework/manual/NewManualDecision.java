package org.casewell.eligibility.casework.manual;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A decision that the engine cannot make.")
public record NewManualDecision(
    @NotBlank
        @Size(max = 2000)
        @Schema(
            description = "Why it is made by hand.",
            examples = "Income is prorated between two people.")
        String reason,
    @Size(max = 100)
        @Schema(description = "The worksheet that documents it.", examples = "DSW 203B2")
        @Nullable String worksheet,
    @NotNull
        @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(description = "Each person's result.")
        List<@Valid ManualResult> people) {}
