package org.casewell.eligibility.casework.sanctions;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.SanctionReason;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A sanction to impose.")
public record NewSanction(
    @NotNull @Schema(description = "What was refused.") SanctionReason reason,
    @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of the people. When omitted it is on the case: on every applicant who can be sanctioned.")
        @Nullable List<String> people,
    @Schema(description = "A day, from today on, through which coverage must run.")
        @Nullable LocalDate notBefore) {}
