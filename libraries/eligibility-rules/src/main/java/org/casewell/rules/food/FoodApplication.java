package org.casewell.rules.food;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A household to decide food assistance for. */
@Schema(description = "A household to decide food assistance for.")
public record FoodApplication(
    @NotNull @Schema(description = "The state.") State state,
    @NotNull
        @Schema(
            description = "The day to decide for. Income is that of its month.",
            examples = "2026-06-15")
        LocalDate date,
    @NotNull
        @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Everyone who buys and prepares food together. Omitted resources mean none.")
        List<@Valid Person> people,
    @Valid @Schema(description = "Monthly expenses.") @Nullable Expenses expenses,
    @Schema(description = "Where they live; RA when omitted.")
        @Nullable LivingArrangement livingArrangement,
    @Schema(
            description =
                "The indicator as you have it. It is derived, and one that differs is refused.")
        @Nullable Boolean categoricallyEligible) {}
