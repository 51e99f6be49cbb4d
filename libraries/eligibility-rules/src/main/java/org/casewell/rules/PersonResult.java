package org.casewell.rules;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.facts.Program;
import org.casewell.rules.nonmagi.Excess;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Reason;
import org.casewell.rules.trace.Step;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One applicant's result. */
@Schema(description = "One applicant's result.")
public record PersonResult(
    @Schema(description = "The person's ref in the request.", examples = "cleo") String ref,
    @Schema(description = "True only for full Medicaid or CHIP.") boolean eligible,
    @Schema(description = "The result in more detail.") Outcome outcome,
    @Schema(description = "The program; null unless eligible.", nullable = true)
        @Nullable Program program,
    @Schema(description = "The category; null unless eligible.", nullable = true)
        @Nullable Category category,
    @Schema(
            description =
                "The group whose rules were met, also for limited Medicaid; otherwise null.",
            nullable = true)
        @Nullable Group group,
    @Schema(
            description =
                "The size of this person's own household, with the unborn children who count.",
            examples = "2")
        int householdSize,
    @Schema(description = "Refs of the people in that household.") List<String> household,
    @Schema(
            description =
                "The household's MAGI this month, before the disregard and before gap filling.",
            examples = "2705.00")
        BigDecimal monthlyIncome,
    @Schema(
            description = "That income as a percentage of the poverty guideline, to two decimals.",
            examples = "150.00")
        BigDecimal percentOfPoverty,
    @Schema(
            description =
                "The last day of newborn, postpartum or extended coverage, which no change of income ends; otherwise null.",
            nullable = true)
        @Nullable LocalDate protectedThrough,
    @Schema(
            description =
                "Is 65 or older, blind or disabled, or has SSI or Medicare. The non-MAGI groups were tried, unless a MAGI group came first.")
        boolean nonMagiReview,
    @Schema(
            description =
                "QMB, SLMB or QI: help with Medicare's costs, alone or beside full coverage; otherwise null.",
            nullable = true)
        @Nullable Group medicareSavings,
    @Schema(
            description = "The spend-down that would bring Medicaid; otherwise null.",
            nullable = true)
        @Nullable Excess spendDown,
    @Schema(
            description =
                "The facts that the result waits for: citizenship, immigration, immigration.since, area, activityHours, resources, ssiHistory, or childCoverage when it waits for a child's result.")
        List<String> needs,
    @Schema(description = "Why, in plain words.") List<Reason> reasons,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(description = "Every step taken. Left out with trace=false.")
        @Nullable List<Step> trace) {

  public PersonResult withoutTrace() {
    return new PersonResult(
        ref,
        eligible,
        outcome,
        program,
        category,
        group,
        householdSize,
        household,
        monthlyIncome,
        percentOfPoverty,
        protectedThrough,
        nonMagiReview,
        medicareSavings,
        spendDown,
        needs,
        reasons,
        null);
  }

  /** The steps of the trace that the reasons put into words, in their order. */
  public List<Step> grounds() {
    return reasons.stream()
        .map(
            reason ->
                requireNonNull(trace).stream()
                    .filter(
                        step -> step.finding() == reason.code() && step.explain().equals(reason))
                    .findFirst()
                    .orElseThrow())
        .toList();
  }
}
