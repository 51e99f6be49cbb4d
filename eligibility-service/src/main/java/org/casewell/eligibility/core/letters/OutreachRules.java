package org.casewell.eligibility.core.letters;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.events.WorkRule;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.trace.Category;

/** When the outreach notice of 42 CFR 435.561 is owed, to whom, and with which terms. */
public final class OutreachRules {

  private OutreachRules() {}

  /**
   * The state's terms on the policy's day or, before the rule starts, on its first day. Nothing
   * until outreach falls due.
   */
  public static Optional<WorkRule> termsIn(Policy policy) {
    if (!policy.has(EngagementSettings.GROUPS)) {
      return Optional.empty();
    }
    EngagementChoices choices = EngagementChoices.of(policy);
    if (!choices.groups().isEmpty()) {
      return choices.start().map(start -> termsOf(choices, start));
    }
    boolean isDue = choices.outreachDue().filter(day -> !day.isAfter(policy.date())).isPresent();
    return choices
        .start()
        .filter(start -> isDue && start.isAfter(policy.date()))
        .map(start -> termsOf(EngagementChoices.of(policy.on(start)), start));
  }

  /**
   * Whether outreach has fallen due and this case keeps the member in the adult group. Those whom
   * the rule excludes get the notice too.
   */
  public static boolean isOwed(Member member, Policy policy) {
    return isInAdultGroup(member) && termsIn(policy).isPresent();
  }

  public static boolean isInAdultGroup(Member member) {
    return member.isAlive()
        && member
            .coverage()
            .ongoing()
            .map(Holding::days)
            .filter(
                days ->
                    days.program() == CoverageProgram.MEDICAID && days.category() == Category.ADULT)
            .isPresent();
  }

  private static WorkRule termsOf(EngagementChoices choices, LocalDate start) {
    return new WorkRule(
        start,
        choices.hours(),
        choices.income(),
        choices.applicationMonths(),
        choices.renewalMonths(),
        choices.checkEveryMonths() == 0 ? null : choices.checkEveryMonths(),
        choices.hardships(),
        choices.enforced());
  }
}
