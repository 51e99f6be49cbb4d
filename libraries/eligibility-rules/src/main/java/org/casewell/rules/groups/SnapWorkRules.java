package org.casewell.rules.groups;

import java.math.BigDecimal;
import java.util.List;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.FoodSettings;

/**
 * Which members of a SNAP household are under one of its two work rules. Either rule excludes a
 * person from community engagement, whether or not they comply: 42 CFR 435.554(c)(7).
 */
public final class SnapWorkRules {
  private static final int ADULT = 18;
  private static final int GENERAL_RULE_UNDER_AGE = 60;
  private static final int SCHOOL_AGE = 6;
  private static final int DEPENDENT_UNDER_AGE = 14;

  /** Thirty hours a week at the federal minimum wage: 7 CFR 273.7(b)(1)(vii). */
  private static final BigDecimal WORKING_ENOUGH = new BigDecimal("935.25");

  private SnapWorkRules() {}

  /** Whether a member is under the general rule, 7 USC 2015(d), or the time limit, 2015(o). */
  public static boolean applyTo(Person member, List<Person> household, Policy policy) {
    return !member.youngerThan(ADULT, policy.date())
        && !isExemptFromBoth(member, household, policy)
        && (member.youngerThan(GENERAL_RULE_UNDER_AGE, policy.date())
            || isUnderTimeLimit(member, household, policy));
  }

  /** 7 CFR 273.7(b), whose exemptions other than age also lift the time limit. */
  private static boolean isExemptFromBoth(Person member, List<Person> household, Policy policy) {
    var calendar = new IncomeCalendar(policy, policy.date());
    return Benefits.isDisabledForFood(member, policy)
        || member.student()
        || calendar.receives(member, IncomeType.UNEMPLOYMENT)
        || calendar.monthly(member, IncomeType::isEarned).compareTo(WORKING_ENOUGH) >= 0
        || household.stream()
            .filter(
                other ->
                    other.parents().contains(member.ref())
                        || member.ref().equals(other.caretaker()))
            .anyMatch(other -> other.youngerThan(SCHOOL_AGE, policy.date()));
  }

  /**
   * 7 USC 2015(o)(3). It matters only past 59, since younger members are under the general rule.
   */
  private static boolean isUnderTimeLimit(Person member, List<Person> household, Policy policy) {
    return policy.has(FoodSettings.TIME_LIMIT_UNDER_AGE)
        && member.youngerThan(policy.get(FoodSettings.TIME_LIMIT_UNDER_AGE), policy.date())
        && member.pregnancy() == null
        && !member.americanIndian()
        && household.stream()
            .noneMatch(other -> other.youngerThan(DEPENDENT_UNDER_AGE, policy.date()));
  }
}
