package org.casewell.eligibility.casework.changes;

import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.CostOfLivingRise;
import org.casewell.rules.facts.Income;
import org.casewell.rules.nonmagi.JanuaryRise;

/**
 * A late form or a back-dated change may hold from last year. The Social Security that it states
 * still began only in January.
 */
final class BenefitBeforeJanuary {
  private BenefitBeforeJanuary() {}

  /**
   * The versions that split the stated facts at January 1. None unless its benefit is the known one
   * plus January's rise.
   */
  static List<DatedFacts> versions(Member before, Member after, Policy policy) {
    LocalDate january = policy.date().withDayOfYear(1);
    LocalDate december = january.minusDays(1);
    DatedFacts stated = after.versionOn(LocalDate.MAX);
    if (stated.from().isAfter(december) || stated.equals(before.versionOn(LocalDate.MAX))) {
      return List.of();
    }
    List<Income> lastYears =
        JanuaryRise.mark(stated.facts(), before.factsOn(december), policy.on(january))
            .incomes()
            .stream()
            .map(income -> withoutRise(income, january.getYear()))
            .toList();
    return lastYears.equals(stated.facts().incomes())
        ? List.of()
        : List.of(
            new DatedFacts(stated.from(), stated.facts().edit().withIncomes(lastYears).done()),
            new DatedFacts(january, stated.on(january)));
  }

  private static Income withoutRise(Income income, int year) {
    CostOfLivingRise rise = income.costOfLivingRise();
    return rise == null || rise.year() != year
        ? income
        : income.toBuilder()
            .amount(income.amount().subtract(rise.amount()))
            .costOfLivingRise(null)
            .build();
  }
}
