package org.casewell.rules;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.AssistanceCode;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.household.Member;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.OtherGroup;
import org.casewell.rules.trace.Trace;

/** Finds the groups that Casewell does not decide and that one applicant's facts point to. */
final class OtherGroups {
  private static final int WORKING_AGE = 16;
  private static final int CHILD_UNDER_AGE = 19;
  private static final int AGED = 65;

  private final Member member;
  private final Person person;
  private final IncomeCalendar calendar;
  private final Trace trace;
  private final Policy policy;

  OtherGroups(Member member, IncomeCalendar calendar, Trace trace) {
    this.member = member;
    this.person = member.person();
    this.calendar = calendar;
    this.trace = trace;
    this.policy = trace.policy();
  }

  /** Asked after the groups that Casewell decides, since it reads their steps. */
  List<OtherGroup> pointedTo() {
    if (!policy.has(Settings.OTHER_GROUPS_NOT_OFFERED)) {
      return List.of();
    }
    return Arrays.stream(OtherGroup.values())
        .filter(
            group ->
                isPointedTo(group)
                    && !policy.get(Settings.OTHER_GROUPS_NOT_OFFERED).contains(group))
        .toList();
  }

  private boolean isPointedTo(OtherGroup group) {
    return switch (group) {
      case LONG_TERM_CARE -> person.longTermCare();
      case WORKING_DISABLED -> worksWithDisability() && member.age() >= WORKING_AGE;
      case WORKING_AFTER_SSI ->
          worksWithDisability()
              && person.ssiHistory() != null
              && person.ssiHistory().received()
              && !Benefits.getsSsi(person, policy);
      case DISABLED_CHILD -> member.isBlindOrDisabled() && member.age() < CHILD_UNDER_AGE;
      case QDWI ->
          worksWithDisability()
              && member.age() < AGED
              && Objects.equals(person.premiumFreePartA(), false);
      case DISABILITY ->
          person.medicare()
              && !member.isAgedBlindOrDisabled()
              && person.youngerThan(AGED, policy.date().plusMonths(1));
      case STATE_SUPPLEMENT ->
          person.assistance() != null
              && !Collections.disjoint(
                  person.assistance(), List.of(AssistanceCode.S, AssistanceCode.F));
      case FOSTER_CARE_ELSEWHERE -> found(Finding.FOSTER_CARE_IN_OTHER_STATE);
      case MEDICALLY_NEEDY -> found(Finding.SPEND_DOWN_BY_HAND) || isPregnantAndUntried();
    };
  }

  private boolean worksWithDisability() {
    return member.isBlindOrDisabled()
        && calendar.monthly(person, IncomeType::isEarned).signum() > 0;
  }

  /**
   * A family is tried as medically needy only once it gives its resources, and a birth is a large
   * bill.
   */
  private boolean isPregnantAndUntried() {
    return member.isPregnant()
        && policy.get(NonMagiSettings.NEEDY_GROUPS).contains(NonMagiSettings.NeedyGroup.PREGNANT)
        && !found(Finding.ELIGIBLE)
        && trace.steps().stream().noneMatch(step -> step.group() == Group.MEDICALLY_NEEDY);
  }

  private boolean found(Finding finding) {
    return trace.steps().stream().anyMatch(step -> step.finding() == finding);
  }
}
