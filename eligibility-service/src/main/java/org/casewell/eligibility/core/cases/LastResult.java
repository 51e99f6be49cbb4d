package org.casewell.eligibility.core.cases;

import java.math.BigDecimal;
import java.util.List;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.jspecify.annotations.Nullable;

/**
 * The result of a member's last decision, kept to see whether the next one says anything new.
 *
 * @param household the refs of those whose income bears on this member
 * @param riseLeftOut January's rise in Social Security was not counted, so the member is decided
 *     again once it is
 */
@Stored("last-result")
public record LastResult(
    Outcome outcome,
    @Nullable Group group,
    List<String> needs,
    List<String> household,
    BigDecimal percentOfPoverty,
    boolean riseLeftOut) {
  /** The result of a program that has no rule about January's rise. */
  public LastResult(
      Outcome outcome,
      @Nullable Group group,
      List<String> needs,
      List<String> household,
      BigDecimal percentOfPoverty) {
    this(outcome, group, needs, household, percentOfPoverty, false);
  }

  public static LastResult of(PersonResult result) {
    return new LastResult(
        result.outcome(),
        result.group(),
        result.needs(),
        result.household(),
        result.percentOfPoverty(),
        result.reasons().stream().anyMatch(reason -> reason.code() == Finding.RISE_LEFT_OUT));
  }

  public boolean saysTheSameAs(PersonResult result) {
    return outcome == result.outcome() && needs.equals(result.needs());
  }
}
