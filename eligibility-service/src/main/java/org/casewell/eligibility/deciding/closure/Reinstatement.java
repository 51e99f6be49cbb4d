package org.casewell.eligibility.deciding.closure;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Why a closure is undone.")
public record Reinstatement(
    @NotBlank
        @Size(max = 1000)
        @Schema(
            description = "The reason, for the case notes.",
            examples = "She never left the state.")
        String reason,
    @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(description = "Refs of the people; all of the closure's when omitted.")
        @Nullable List<String> people) {}
