package org.casewell.rules.food;

import java.math.BigDecimal;
import java.util.List;
import org.casewell.rules.trace.Step;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A household's food assistance for a month. */
@Schema(description = "A household's food assistance for a month.")
public record FoodDetermination(
    @Schema(description = "Whether the household gets food assistance.") boolean eligible,
    @Schema(description = "Whether other assistance waives the income and resource tests.")
        boolean categoricallyEligible,
    @Schema(description = "Refs of the people who count.") List<String> household,
    @Schema(description = "Those of them who are not exempt from the work rules of 7 CFR 273.7.")
        List<String> underWorkRules,
    @Schema(description = "Income before deductions.", examples = "2000.00") BigDecimal grossIncome,
    @Schema(description = "Income after them, to the dollar.", examples = "1391")
        BigDecimal netIncome,
    @Schema(description = "A full month's allotment; 0 when not eligible.", examples = "367")
        BigDecimal benefit,
    @Schema(
            description =
                "The allotment if this is the first month and the date is that of the application.",
            examples = "195")
        BigDecimal firstMonthBenefit,
    @Schema(description = "A hash of the tables that were used.") String policyVersion,
    @Schema(description = "Every step taken.") List<Step> trace) {}
