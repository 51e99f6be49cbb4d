package org.casewell.eligibility.core.letters;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.events.WorkRule;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.trace.Category;

/** When the outreach notice of 42 CFR 435.561 is owed, to whom, and with which terms. */
public final class OutreachRules {
  /**
   * The first notice is due this many months, and the look-back of an application, before the
   * start.
   */
  private static final int MONTHS_AHEAD = 3;

  private static final int LONGEST_LOOK_BACK = 3;

  private OutreachRules() {}

  /**
   * The state's terms on the policy's day or, before the rule starts, on its first day. Nothing
   * until outreach falls due.
   */
  public static Optional<WorkRule> termsIn(Policy policy) {
    if (applies(policy)) {
      return Optional.of(termsOf(policy));
    }
    YearMonth now = YearMonth.from(policy.date());
    for (int ahead = 0; ahead <= MONTHS_AHEAD + LONGEST_LOOK_BACK; ahead++) {
      Policy then = policy.on(now.plusMonths(ahead).atEndOfMonth());
      if (applies(then)) {
        WorkRule terms = termsOf(then);
        return ahead <= MONTHS_AHEAD + terms.applicationMonths()
            ? Optional.of(terms)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * Whether outreach has fallen due and this case keeps the member in the adult group. Those whom
   * the rule excludes get the notice too.
   */
  public static boolean isOwed(Member member, Policy policy) {
    return member.isAlive()
        && member
            .coverage()
            .ongoing()
            .map(Holding::days)
            .filter(
                days ->
                    days.program() == CoverageProgram.MEDICAID && days.category() == Category.ADULT)
            .isPresent()
        && termsIn(policy).isPresent();
  }

  private static boolean applies(Policy policy) {
    return policy.has(EngagementSettings.GROUPS)
        && !policy.get(EngagementSettings.GROUPS).isEmpty();
  }

  private static WorkRule termsOf(Policy policy) {
    int hours = policy.get(EngagementSettings.HOURS);
    return new WorkRule(
        policy.figure(EngagementSettings.GROUPS).from(),
        hours,
        policy.get(EngagementSettings.MINIMUM_WAGE).multiply(BigDecimal.valueOf(hours)),
        policy.get(EngagementSettings.APPLICATION_MONTHS),
        policy.get(EngagementSettings.RENEWAL_MONTHS),
        null,
        policy.get(EngagementSettings.HARDSHIPS),
        policy.get(EngagementSettings.ENFORCED));
  }
}
