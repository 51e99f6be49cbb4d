package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.util.Optional;
import org.casewell.policy.Range;
import org.casewell.policy.YamlValue;
import org.jspecify.annotations.Nullable;

/** Dollars for one person and for a couple. With both null there is no limit. */
public record Amounts(@Nullable BigDecimal individual, @Nullable BigDecimal couple) {
  static Amounts read(YamlValue value, Range range) {
    value.withKeys("individual", "couple");
    return new Amounts(value.get("individual").number(range), value.get("couple").number(range));
  }

  static Amounts readOrNone(YamlValue value, Range range) {
    return value.is("none") ? new Amounts(null, null) : read(value, range);
  }

  public Optional<BigDecimal> find(boolean ofCouple) {
    return Optional.ofNullable(ofCouple ? couple : individual);
  }

  public BigDecimal of(boolean ofCouple) {
    return find(ofCouple).orElseThrow();
  }
}
