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
    @Schema(
            description =
                "Those of them who are under a work rule: the general one of 7 CFR 273.7, or the time limit, which also reaches ages 60 to 64.")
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
    @Schema(description = "Every step taken.") List<Step> trace) {
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private boolean eligible;
    private boolean categoricallyEligible;
    private List<String> household;
    private List<String> underWorkRules;
    private BigDecimal grossIncome;
    private BigDecimal netIncome;
    private BigDecimal benefit;
    private BigDecimal firstMonthBenefit;
    private String policyVersion;
    private List<Step> trace;

    private Builder(FoodDetermination original) {
      eligible = original.eligible();
      categoricallyEligible = original.categoricallyEligible();
      household = original.household();
      underWorkRules = original.underWorkRules();
      grossIncome = original.grossIncome();
      netIncome = original.netIncome();
      benefit = original.benefit();
      firstMonthBenefit = original.firstMonthBenefit();
      policyVersion = original.policyVersion();
      trace = original.trace();
    }

    public Builder eligible(boolean eligible) {
      this.eligible = eligible;
      return this;
    }

    public Builder categoricallyEligible(boolean categoricallyEligible) {
      this.categoricallyEligible = categoricallyEligible;
      return this;
    }

    public Builder household(List<String> household) {
      this.household = household;
      return this;
    }

    public Builder underWorkRules(List<String> underWorkRules) {
      this.underWorkRules = underWorkRules;
      return this;
    }

    public Builder grossIncome(BigDecimal grossIncome) {
      this.grossIncome = grossIncome;
      return this;
    }

    public Builder netIncome(BigDecimal netIncome) {
      this.netIncome = netIncome;
      return this;
    }

    public Builder benefit(BigDecimal benefit) {
      this.benefit = benefit;
      return this;
    }

    public Builder firstMonthBenefit(BigDecimal firstMonthBenefit) {
      this.firstMonthBenefit = firstMonthBenefit;
      return this;
    }

    public Builder policyVersion(String policyVersion) {
      this.policyVersion = policyVersion;
      return this;
    }

    public Builder trace(List<Step> trace) {
      this.trace = trace;
      return this;
    }

    public FoodDetermination build() {
      return new FoodDetermination(
          eligible,
          categoricallyEligible,
          household,
          underWorkRules,
          grossIncome,
          netIncome,
          benefit,
          firstMonthBenefit,
          policyVersion,
          trace);
    }
  }
}
