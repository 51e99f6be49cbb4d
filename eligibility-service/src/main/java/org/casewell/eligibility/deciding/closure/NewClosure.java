package org.casewell.eligibility.deciding.closure;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A closure that a worker asks for.")
public record NewClosure(
    @NotNull
        @Schema(
            description =
                "Why. For a change of income or household, record the change and decide the case instead, so that every other category is tried.")
        ClosureReason reason,
    @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of the people. When omitted, everyone covered on this case whom the reason can apply to.")
        @Nullable List<String> people,
    @Schema(description = "The day of death; required for DEATH, which is about one person.")
        @Nullable LocalDate dateOfDeath,
    @Schema(
            description =
                "A day, within two months from today, through which coverage must run. For OWN_REQUEST it is the last covered day.")
        @Nullable LocalDate notBefore) {}
