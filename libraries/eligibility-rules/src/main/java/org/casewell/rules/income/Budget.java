package org.casewell.rules.income;

import java.math.BigDecimal;

/**
 * A household's income beside its poverty guideline.
 *
 * @param guideline yearly dollars for this size
 */
public record Budget(int size, Rate income, BigDecimal guideline) {

  public BigDecimal percentOfPoverty() {
    return income.percentOf(guideline);
  }
}
