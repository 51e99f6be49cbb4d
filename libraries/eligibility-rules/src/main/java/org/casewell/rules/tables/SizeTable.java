package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.util.List;
import org.casewell.policy.Range;
import org.casewell.policy.YamlValue;

/** Dollars by household size: listed from size 1, then a fixed step for each further person. */
public record SizeTable(List<BigDecimal> sizes, BigDecimal eachAdditional) {

  static SizeTable read(YamlValue value, Range onePerson) {
    value.withKeys("sizes", "eachAdditional");
    List<BigDecimal> sizes = value.get("sizes").items().stream().map(YamlValue::number).toList();
    for (int i = 0; i < sizes.size(); i++) {
      if (sizes.get(i).compareTo(i == 0 ? BigDecimal.ONE : sizes.get(i - 1)) < 0) {
        throw value.fault(
            "amounts must be $1 or more and must not fall as the size grows; write them without thousands separators");
      }
    }
    if (sizes.isEmpty()) {
      throw value.fault("'sizes' needs the amount for one person at least");
    }
    List<YamlValue> written = value.get("sizes").items();
    double first = written.get(0).number(onePerson).doubleValue();
    for (int i = 1; i < sizes.size(); i++) {
      double fewer = sizes.get(i - 1).doubleValue();
      written
          .get(i)
          .number(Range.of("dollars for " + (i + 1) + " people", fewer, fewer + 2 * first));
    }
    // A month's step in a year's table is about a thirtieth of the amount for one person.
    Range step = Range.of("dollars for each further person", first / 25, 2 * first).orZero();
    return new SizeTable(sizes, value.get("eachAdditional").number(step));
  }

  public BigDecimal forSize(int size) {
    int listed = Math.min(size, sizes.size());
    return sizes.get(listed - 1).add(eachAdditional.multiply(BigDecimal.valueOf(size - listed)));
  }

  SizeTable times(BigDecimal factor) {
    return new SizeTable(
        sizes.stream().map(factor::multiply).toList(), eachAdditional.multiply(factor));
  }
}
