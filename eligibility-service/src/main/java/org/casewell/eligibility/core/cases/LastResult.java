package org.casewell.eligibility.core.cases;

import java.math.BigDecimal;
import java.util.List;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.trace.Group;
import org.jspecify.annotations.Nullable;

/**
 * The result of a member's last decision, kept to see whether the next one says anything new.
 *
 * @param household the refs of those whose income bears on this member
 */
@Stored("last-result")
public record LastResult(
    Outcome outcome,
    @Nullable Group group,
    List<String> needs,
    List<String> household,
    BigDecimal percentOfPoverty) {
  public static LastResult of(PersonResult result) {
    return new LastResult(
        result.outcome(),
        result.group(),
        result.needs(),
        result.household(),
        result.percentOfPoverty());
  }

  public boolean saysTheSameAs(PersonResult result) {
    return outcome == result.outcome() && needs.equals(result.needs());
  }
}
