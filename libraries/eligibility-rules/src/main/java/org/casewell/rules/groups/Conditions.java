package org.casewell.rules.groups;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.casewell.policy.State;
import org.casewell.rules.facts.Person;
import org.casewell.rules.household.Member;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;

/** The conditions that groups are made of. */
final class Conditions {
  private static final int CHILD_UNDER_AGE = 19;
  private static final int ADULTHOOD = 18;

  private Conditions() {}

  static Trial.Condition aged(int youngest, int oldest) {
    return (applicant, group) -> {
      int age = applicant.member().age();
      return (age >= youngest && age <= oldest ? Finding.AGE_IN_RANGE : Finding.AGE_OUT_OF_RANGE)
          .in(group, age, youngest, oldest);
    };
  }

  static Step pregnant(Applicant applicant, Group group) {
    return (applicant.member().isPregnant() ? Finding.IS_PREGNANT : Finding.NO_PREGNANCY).in(group);
  }

  static Step notPregnant(Applicant applicant, Group group) {
    return (applicant.member().isPregnant() ? Finding.EXCLUDED_AS_PREGNANT : Finding.NOT_PREGNANT)
        .in(group);
  }

  static Step noMedicare(Applicant applicant, Group group) {
    return (applicant.person().medicare() ? Finding.HAS_MEDICARE : Finding.NO_MEDICARE).in(group);
  }

  /** 42 CFR 435.4: a dependent child is under 18, or 18 by the state's choice. */
  static Step caresForDependentChild(Applicant applicant, Group group) {
    for (Member child : childrenCaredFor(applicant)) {
      if (child.age() < ADULTHOOD
          || child.age() < applicant.trace().option(Settings.DEPENDENT_UNDER_AGE)
          || (child.person().student() && applicant.trace().option(Settings.DEPENDENT_STUDENT))) {
        return Finding.CARES_FOR_CHILD.in(group, child.ref());
      }
    }
    return Finding.NO_DEPENDENT_CHILD.in(group);
  }

  static Step childrenHaveCoverage(Applicant applicant, Group group) {
    Step result = Finding.CHILDREN_COVERED.in(group);
    for (Member child : childrenCaredFor(applicant)) {
      Verdict covered = applicant.childCoverage().apply(child);
      if (covered == Verdict.NOT_MET) {
        return Finding.CHILD_NOT_COVERED.in(group, child.ref());
      }
      if (covered == Verdict.UNKNOWN) {
        result = Finding.CHILD_COVERAGE_UNKNOWN.in(group, child.ref());
      }
    }
    return result;
  }

  static Step wasInFosterCare(Applicant applicant, Group group) {
    return (applicant.person().formerFosterCare() == null
            ? Finding.NOT_FORMER_FOSTER_YOUTH
            : Finding.FORMER_FOSTER_YOUTH)
        .in(group);
  }

  static Step fosterCareCountsHere(Applicant applicant, Group group) {
    State caredIn = requireNonNull(applicant.person().formerFosterCare()).state();
    LocalDate anyStateFrom = applicant.policy().get(Settings.FOSTER_ANY_STATE_FROM);
    return caredIn == applicant.policy().state()
            || !applicant.person().birthDate().plusYears(ADULTHOOD).isBefore(anyStateFrom)
        ? Finding.FOSTER_CARE_COUNTS.in(group, caredIn)
        : Finding.FOSTER_CARE_IN_OTHER_STATE.in(group, caredIn, anyStateFrom);
  }

  static Step enoughActivityHours(Applicant applicant, Group group) {
    int required = applicant.policy().get(Settings.WAIVER_HOURS);
    Integer hours = applicant.person().activityHours();
    if (hours == null) {
      return Finding.ACTIVITY_HOURS_NEEDED.in(group, required);
    }
    return (hours >= required ? Finding.ACTIVITY_HOURS_MET : Finding.ACTIVITY_HOURS_SHORT)
        .in(group, hours, required);
  }

  /** 42 CFR 457.310(b)(2) and (c). */
  static Step noBarToChip(Applicant applicant, Group group) {
    Person person = applicant.person();
    if (person.otherInsurance() || person.medicare()) {
      return Finding.HAS_OTHER_INSURANCE.in(group);
    }
    if (person.stateEmployeePlan() && !applicant.trace().option(Settings.CHIP_STATE_EMPLOYEES)) {
      return Finding.STATE_EMPLOYEE_PLAN.in(group);
    }
    return (person.incarcerated() ? Finding.INMATE : Finding.UNINSURED).in(group);
  }

  private static List<Member> childrenCaredFor(Applicant applicant) {
    return applicant
        .family()
        .where(child -> child.age() < CHILD_UNDER_AGE && applicant.member().caresFor(child));
  }
}
