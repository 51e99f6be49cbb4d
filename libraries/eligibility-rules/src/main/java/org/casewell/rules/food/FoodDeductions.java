package org.casewell.rules.food;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.FoodSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Trace;
import org.jspecify.annotations.Nullable;

/** From gross to net income, in the order of 7 CFR 273.10(e)(1)(i). */
final class FoodDeductions {
  private static final BigDecimal EARNED_SHARE = new BigDecimal("0.2");
  private static final BigDecimal MEDICAL_THRESHOLD = BigDecimal.valueOf(35);

  private final Trace trace;
  private final Policy policy;
  private BigDecimal left;

  private FoodDeductions(BigDecimal gross, Trace trace) {
    this.trace = trace;
    this.policy = trace.policy();
    this.left = gross;
  }

  /** Cents are kept until the end, which is rounded to the nearest dollar. */
  static BigDecimal netIncome(
      FoodHousehold household,
      FoodIncome income,
      Expenses expenses,
      boolean homeless,
      Trace trace) {
    var deductions = new FoodDeductions(income.gross(), trace);
    boolean elderly = household.hasElderlyOrDisabled();
    deductions.take(Finding.FOOD_EARNED_DEDUCTION, income.earned().multiply(EARNED_SHARE));
    deductions.take(
        Finding.FOOD_STANDARD_DEDUCTION,
        trace.policy().get(FoodSettings.STANDARD_DEDUCTION).forSize(household.size()));
    deductions.take(
        Finding.FOOD_MEDICAL_DEDUCTION,
        elderly ? orZero(expenses.medical()).subtract(MEDICAL_THRESHOLD) : ZERO);
    deductions.take(Finding.FOOD_CARE_DEDUCTION, orZero(expenses.dependentCare()));
    deductions.take(Finding.FOOD_SUPPORT_DEDUCTION, orZero(expenses.childSupport()));
    deductions.takeShelter(
        orZero(expenses.shelter()).add(orZero(expenses.utilities())).setScale(2),
        elderly,
        homeless);
    return deductions.left.setScale(0, RoundingMode.HALF_UP);
  }

  /** A homeless household with any shelter costs gets the better of the two deductions. */
  private void takeShelter(BigDecimal costs, boolean uncapped, boolean homeless) {
    BigDecimal excess = costs.subtract(left.divide(BigDecimal.valueOf(2), 2, RoundingMode.HALF_UP));
    BigDecimal allowed =
        (uncapped ? excess : excess.min(policy.get(FoodSettings.SHELTER_CAP)))
            .setScale(2, RoundingMode.HALF_UP);
    BigDecimal flat = policy.get(FoodSettings.HOMELESS_DEDUCTION);
    if (homeless && costs.signum() > 0 && flat.compareTo(allowed) > 0) {
      take(Finding.FOOD_HOMELESS_DEDUCTION, flat);
    } else if (allowed.signum() > 0) {
      trace.add(
          (allowed.compareTo(excess) < 0
                  ? Finding.FOOD_SHELTER_CAPPED
                  : Finding.FOOD_SHELTER_DEDUCTION)
              .with(allowed, costs));
      left = left.subtract(allowed).max(ZERO);
    }
  }

  private void take(Finding deduction, BigDecimal amount) {
    BigDecimal cents = amount.setScale(2, RoundingMode.HALF_UP);
    if (cents.signum() > 0) {
      trace.add(deduction.with(cents));
      left = left.subtract(cents).max(ZERO);
    }
  }

  private static BigDecimal orZero(@Nullable BigDecimal amount) {
    return requireNonNullElse(amount, ZERO);
  }
}
