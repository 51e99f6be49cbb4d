package org.casewell.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.facts.Program;
import org.casewell.rules.nonmagi.Excess;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.OtherGroup;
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
        @Nullable List<Step> trace,
    @Schema(
            description =
                "Groups that Casewell does not decide and that the facts point to. A worker must try them. Empty with full Medicaid.")
        List<OtherGroup> otherGroups) {

  public PersonResult {
    otherGroups = requireNonNullElse(otherGroups, List.of());
  }

  /** A result that points to no other group. */
  public PersonResult(
      String ref,
      boolean eligible,
      Outcome outcome,
      @Nullable Program program,
      @Nullable Category category,
      @Nullable Group group,
      int householdSize,
      List<String> household,
      BigDecimal monthlyIncome,
      BigDecimal percentOfPoverty,
      @Nullable LocalDate protectedThrough,
      boolean nonMagiReview,
      @Nullable Group medicareSavings,
      @Nullable Excess spendDown,
      List<String> needs,
      List<Reason> reasons,
      @Nullable List<Step> trace) {
    this(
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
        trace,
        List.of());
  }

  public PersonResult withoutTrace() {
    return toBuilder().trace(null).build();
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

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private String ref;
    private boolean eligible;
    private Outcome outcome;
    private @Nullable Program program;
    private @Nullable Category category;
    private @Nullable Group group;
    private int householdSize;
    private List<String> household;
    private BigDecimal monthlyIncome;
    private BigDecimal percentOfPoverty;
    private @Nullable LocalDate protectedThrough;
    private boolean nonMagiReview;
    private @Nullable Group medicareSavings;
    private @Nullable Excess spendDown;
    private List<String> needs;
    private List<Reason> reasons;
    private @Nullable List<Step> trace;
    private List<OtherGroup> otherGroups;

    private Builder(PersonResult original) {
      ref = original.ref();
      eligible = original.eligible();
      outcome = original.outcome();
      program = original.program();
      category = original.category();
      group = original.group();
      householdSize = original.householdSize();
      household = original.household();
      monthlyIncome = original.monthlyIncome();
      percentOfPoverty = original.percentOfPoverty();
      protectedThrough = original.protectedThrough();
      nonMagiReview = original.nonMagiReview();
      medicareSavings = original.medicareSavings();
      spendDown = original.spendDown();
      needs = original.needs();
      reasons = original.reasons();
      trace = original.trace();
      otherGroups = original.otherGroups();
    }

    public Builder ref(String ref) {
      this.ref = ref;
      return this;
    }

    public Builder eligible(boolean eligible) {
      this.eligible = eligible;
      return this;
    }

    public Builder outcome(Outcome outcome) {
      this.outcome = outcome;
      return this;
    }

    public Builder program(@Nullable Program program) {
      this.program = program;
      return this;
    }

    public Builder category(@Nullable Category category) {
      this.category = category;
      return this;
    }

    public Builder group(@Nullable Group group) {
      this.group = group;
      return this;
    }

    public Builder householdSize(int householdSize) {
      this.householdSize = householdSize;
      return this;
    }

    public Builder household(List<String> household) {
      this.household = household;
      return this;
    }

    public Builder monthlyIncome(BigDecimal monthlyIncome) {
      this.monthlyIncome = monthlyIncome;
      return this;
    }

    public Builder percentOfPoverty(BigDecimal percentOfPoverty) {
      this.percentOfPoverty = percentOfPoverty;
      return this;
    }

    public Builder protectedThrough(@Nullable LocalDate protectedThrough) {
      this.protectedThrough = protectedThrough;
      return this;
    }

    public Builder nonMagiReview(boolean nonMagiReview) {
      this.nonMagiReview = nonMagiReview;
      return this;
    }

    public Builder medicareSavings(@Nullable Group medicareSavings) {
      this.medicareSavings = medicareSavings;
      return this;
    }

    public Builder spendDown(@Nullable Excess spendDown) {
      this.spendDown = spendDown;
      return this;
    }

    public Builder needs(List<String> needs) {
      this.needs = needs;
      return this;
    }

    public Builder reasons(List<Reason> reasons) {
      this.reasons = reasons;
      return this;
    }

    public Builder trace(@Nullable List<Step> trace) {
      this.trace = trace;
      return this;
    }

    public Builder otherGroups(List<OtherGroup> otherGroups) {
      this.otherGroups = otherGroups;
      return this;
    }

    public PersonResult build() {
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
          trace,
          otherGroups);
    }
  }
}
