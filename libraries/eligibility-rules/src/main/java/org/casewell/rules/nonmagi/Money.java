package org.casewell.rules.nonmagi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.NonMagiSettings;

/** A month's earned and unearned income, as SSI sees them. */
record Money(BigDecimal earned, BigDecimal unearned) {
  static final Money NONE = new Money(BigDecimal.ZERO, BigDecimal.ZERO);

  Money plus(Money other) {
    return new Money(earned.add(other.earned), unearned.add(other.unearned));
  }

  /** Takes an amount from unearned income first, and what is left of it from earnings. */
  Money less(BigDecimal amount) {
    BigDecimal fromUnearned = amount.min(unearned);
    return new Money(
        earned.subtract(amount.subtract(fromUnearned)).max(BigDecimal.ZERO),
        unearned.subtract(fromUnearned));
  }

  BigDecimal total() {
    return earned.add(unearned);
  }

  /**
   * 20 CFR 416.1112 and 416.1124: the general exclusion, then $65 and half of the remaining
   * earnings.
   */
  BigDecimal countable(BigDecimal generalExclusion, Policy policy, int decimals) {
    Money rest = less(generalExclusion);
    return rest.unearned
        .add(
            rest.earned
                .subtract(policy.get(NonMagiSettings.EARNED_EXCLUSION))
                .max(BigDecimal.ZERO)
                .divide(BigDecimal.valueOf(2), decimals, RoundingMode.DOWN))
        .setScale(decimals, RoundingMode.HALF_UP);
  }
}
