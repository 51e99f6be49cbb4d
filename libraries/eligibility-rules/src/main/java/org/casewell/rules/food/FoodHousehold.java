package org.casewell.rules.food;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.AssistanceCode;
import org.casewell.rules.facts.CashAssistance;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.groups.StatusRules;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.FoodSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Trace;

/**
 * Who is in a food household: 7 CFR 273.1.
 *
 * @param outsiders those at home whose status keeps them out, and whose means count in part
 */
record FoodHousehold(List<Person> members, List<Person> outsiders, Policy policy) {
  private static final int ELDERLY = 60;
  private static final int ADULT = 18;
  private static final int SCHOOL_AGE = 6;

  /** Thirty hours a week at the federal minimum wage: 7 CFR 273.7(b)(1)(vii). */
  private static final BigDecimal WORKING_ENOUGH = new BigDecimal("935.25");

  static FoodHousehold of(List<Person> people, Trace trace) {
    var members = new ArrayList<Person>();
    var outsiders = new ArrayList<Person>();
    for (Person person : people) {
      if (person.livesElsewhere() || !person.resides() || person.incarcerated()) {
        trace.add(Finding.FOOD_NOT_MEMBER.with(person.ref()));
      } else if (hasStatus(person, trace.policy())) {
        members.add(person);
      } else {
        outsiders.add(person);
        trace.add(Finding.FOOD_STATUS.with(person.ref()));
      }
    }
    return new FoodHousehold(members, outsiders, trace.policy());
  }

  int size() {
    return members.size();
  }

  List<Person> everyone() {
    return Stream.concat(members.stream(), outsiders.stream()).toList();
  }

  /** Someone who is 60 by the month's end counts: 7 CFR 273.10(a)(1)(i). */
  boolean hasElderlyOrDisabled() {
    LocalDate monthEnd = YearMonth.from(policy.date()).atEndOfMonth();
    return members.stream()
        .anyMatch(person -> !person.youngerThan(ELDERLY, monthEnd) || isDisabled(person));
  }

  /** Everyone has cash assistance of some kind, or anyone has a supportive service. */
  boolean isCategorical() {
    return !members.isEmpty()
        && (members.stream().allMatch(person -> !codesOf(person).isEmpty())
            || members.stream().anyMatch(person -> codesOf(person).contains(AssistanceCode.E)));
  }

  /** The codes that are stated, and those that the other facts show. */
  Set<AssistanceCode> codesOf(Person person) {
    Set<AssistanceCode> codes = EnumSet.noneOf(AssistanceCode.class);
    codes.addAll(requireNonNullElse(person.assistance(), List.of()));
    if (receives(person, IncomeType.SSI)) {
      codes.add(AssistanceCode.I);
    }
    if (receives(person, IncomeType.TANF)
        || person.cashAssistance() == CashAssistance.TEMPORARY_ASSISTANCE) {
      codes.add(AssistanceCode.C);
    }
    if (person.cashAssistance() == CashAssistance.GENERAL_RELIEF) {
      codes.add(AssistanceCode.R);
    }
    return codes;
  }

  /** 7 CFR 273.7(b). */
  List<String> underWorkRules() {
    var calendar = new IncomeCalendar(policy, policy.date());
    return members.stream()
        .filter(
            person ->
                !person.youngerThan(ADULT, policy.date())
                    && person.youngerThan(ELDERLY, policy.date())
                    && !isDisabled(person)
                    && !person.student()
                    && !receives(person, IncomeType.UNEMPLOYMENT)
                    && calendar.monthly(person, IncomeType::isEarned).compareTo(WORKING_ENOUGH) < 0
                    && everyone().stream()
                        .noneMatch(
                            child ->
                                child.youngerThan(SCHOOL_AGE, policy.date())
                                    && (child.parents().contains(person.ref())
                                        || person.ref().equals(child.caretaker()))))
        .map(Person::ref)
        .toList();
  }

  private boolean isDisabled(Person person) {
    return person.disabled()
        || person.blind()
        || !Collections.disjoint(codesOf(person), Set.of(AssistanceCode.I, AssistanceCode.F));
  }

  private boolean receives(Person person, IncomeType type) {
    return new IncomeCalendar(policy, policy.date()).receives(person, type);
  }

  /** 7 CFR 273.4(a)(6): children and disabled people have no five-year wait. */
  private static boolean hasStatus(Person person, Policy policy) {
    Immigration immigration = person.immigration();
    return person.citizenship() == Citizenship.CITIZEN
        || (immigration != null
            && policy.get(FoodSettings.STATUSES).contains(immigration.status())
            && (person.youngerThan(ADULT, policy.date())
                || person.disabled()
                || person.blind()
                || StatusRules.hasWaited(immigration, policy)));
  }
}
