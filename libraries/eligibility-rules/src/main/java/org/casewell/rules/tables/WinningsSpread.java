package org.casewell.rules.tables;

import java.math.BigDecimal;
import org.casewell.policy.Range;
import org.casewell.policy.YamlValue;

/** 42 USC 1396a(e)(14)(K): winnings from a threshold count over two months, and one more a step. */
public record WinningsSpread(int from, int step, int mostMonths) {

  static WinningsSpread read(YamlValue value) {
    value.withKeys("from", "step", "mostMonths");
    return new WinningsSpread(
        value.get("from").wholeNumber(1, 100_000_000, Range.dollars(10_000, 500_000)),
        value.get("step").wholeNumber(1, 100_000_000, Range.dollars(1_000, 80_000)),
        value.get("mostMonths").wholeNumber(1, 1200));
  }

  public int months(BigDecimal winnings) {
    long above = winnings.longValue() - from;
    return above < 0 ? 1 : (int) Math.min(mostMonths, 2 + above / step);
  }
}
