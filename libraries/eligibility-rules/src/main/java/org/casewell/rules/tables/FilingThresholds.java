package org.casewell.rules.tables;

import java.math.BigDecimal;
import org.casewell.policy.Range;
import org.casewell.policy.YamlValue;

/**
 * 26 USC 63(c)(5), 6012 and 6017: the yearly amounts that make a dependant file.
 *
 * @param earnedAddition what is added to earnings to give the dependant's standard deduction
 * @param socialSecurityBase the income above which Social Security starts to be taxed
 */
public record FilingThresholds(
    BigDecimal earned,
    BigDecimal unearned,
    BigDecimal earnedAddition,
    BigDecimal selfEmployment,
    BigDecimal socialSecurityBase) {

  static FilingThresholds read(YamlValue value) {
    value.withKeys("earned", "unearned", "earnedAddition", "selfEmployment", "socialSecurityBase");
    return new FilingThresholds(
        value.get("earned").number(Range.yearly(3_000, 100_000)),
        value.get("unearned").number(Range.yearly(500, 10_000)),
        value.get("earnedAddition").number(Range.yearly(100, 3_000)),
        value.get("selfEmployment").number(Range.yearly(100, 3_000)),
        value.get("socialSecurityBase").number(Range.yearly(10_000, 200_000)));
  }
}
