package org.casewell.rules.tables;

import java.math.BigDecimal;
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
        value.get("earned").number(),
        value.get("unearned").number(),
        value.get("earnedAddition").number(),
        value.get("selfEmployment").number(),
        value.get("socialSecurityBase").number());
  }
}
