package org.casewell.eligibility.casework.applications;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A new application on a case that has ended for some or all of its people.")
public record Reopening(
    @NotNull @Schema(description = "The day the agency received it; not after today.")
        LocalDate appliedOn,
    @Schema(description = "Asks for the months before it too.") boolean retroactive,
    @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of the people; when omitted, every living applicant at home who has no coverage.")
        @Nullable List<String> people) {}
