package org.casewell.eligibility.casework.applications;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A denial for a reason that the facts do not show.")
public record NewDenial(
    @NotNull @Schema(description = "Why. WITHDRAWN is not a denial, and has its own route.")
        Disposition.Cause reason,
    @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of the people; when omitted, every waiting applicant whom the reason applies to.")
        @Nullable List<String> people,
    @Size(max = 2000)
        @Schema(
            description =
                "For NOT_DISABLED, the medical review's basis of decision. It is printed as written.")
        @Nullable String basis) {}
