package org.casewell.rules.stateprogram;

import java.math.BigDecimal;
import java.util.List;
import org.casewell.rules.Outcome;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Step;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One person's result for a state's own program. */
@Schema(description = "One person's result for a state's own program.")
public record StateProgramResult(
    @Schema(description = "The person's ref.", examples = "ana") String ref,
    @Schema(description = "ELIGIBLE, INELIGIBLE or NEEDS_INFORMATION.") Outcome outcome,
    @Schema(description = "ADULT or PREGNANT.") Category category,
    @Schema(
            description = "The person, a spouse and children at home, and any unborn.",
            examples = "2")
        int householdSize,
    @Schema(description = "Monthly income after the deductions.", examples = "1500.00")
        BigDecimal countableIncome,
    @Schema(description = "That income as a percentage of the guideline.", examples = "123.54")
        BigDecimal percentOfPoverty,
    @Schema(description = "Every step taken.") List<Step> trace) {}
