package org.casewell.eligibility.programs.food;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Objects;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.food.FoodDetermination;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The regular payroll's fields, which are one unit.")
public record Payroll(
    @NotNull @Min(0) @Schema(description = "The people in the certification.", examples = "3")
        Integer householdSize,
    @NotNull
        @Digits(integer = 10, fraction = 0)
        @Schema(description = "Net income a month.", examples = "1391")
        BigDecimal netIncome,
    @NotNull
        @Digits(integer = 4, fraction = 0)
        @Schema(description = "The allotment for that size and income.", examples = "367")
        BigDecimal benefit,
    @Schema(
            description =
                "The first regular month that they hold for; null when no month of the certification is left.",
            nullable = true)
        @Nullable YearMonth issuanceMonth) {

  static Payroll of(FoodDetermination budget, YearMonth from, YearMonth last) {
    return new Payroll(
        budget.household().size(),
        budget.netIncome(),
        budget.benefit(),
        budget.eligible() && !from.isAfter(last) ? from : null);
  }

  /** Refuses what a client sent, field by field, where it is not what the budget gives. */
  void requireSameAs(Payroll derived, YearMonth last) {
    var faults = new ArrayList<Fault>();
    if (!householdSize.equals(derived.householdSize)) {
      String message = "must be " + derived.householdSize + ", the number of people who count";
      faults.add(new Fault("payroll.householdSize", message));
    }
    if (netIncome.compareTo(derived.netIncome) != 0) {
      String message = "must be " + derived.netIncome + ", by the incomes and expenses";
      faults.add(new Fault("payroll.netIncome", message));
    }
    if (benefit.compareTo(derived.benefit) != 0) {
      String message = "must be " + derived.benefit + ", the allotment for that size and income";
      faults.add(new Fault("payroll.benefit", message));
    }
    if (issuanceMonth != null && issuanceMonth.isAfter(last)) {
      faults.add(new Fault("payroll.issuanceMonth", "is after the last certified month, " + last));
    } else if (!Objects.equals(issuanceMonth, derived.issuanceMonth)) {
      Object right =
          requireNonNullElse(derived.issuanceMonth, "left out, as no regular month is authorized");
      faults.add(new Fault("payroll.issuanceMonth", "must be " + right));
    }
    Refusal.unlessEmpty(faults);
  }
}
