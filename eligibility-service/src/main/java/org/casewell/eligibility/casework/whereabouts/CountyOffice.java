package org.casewell.eligibility.casework.whereabouts;

import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "How a county's office is staffed.")
public record CountyOffice(
    @Size(min = 1, max = 60)
        @Schema(
            description =
                "The county whose office takes its cases, when its own is not staffed full time.",
            examples = "Polk",
            nullable = true)
        @Nullable String servedBy) {}
