package org.casewell.rules.facts;

import jakarta.validation.constraints.NotNull;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Foster care, with Medicaid, on turning 18. */
@Schema(description = "Foster care, with Medicaid, on turning 18.")
public record FormerFosterCare(
    @NotNull @Schema(description = "The state that was responsible for the care.") State state) {}
