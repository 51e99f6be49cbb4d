package org.casewell.rules.food;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.AssistanceCode;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.Person;
import org.casewell.rules.groups.SnapWorkRules;
import org.casewell.rules.groups.StatusRules;
import org.casewell.rules.income.Benefits;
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
        .anyMatch(
            person ->
                !person.youngerThan(ELDERLY, monthEnd)
                    || Benefits.isDisabledForFood(person, policy));
  }

  /** Everyone has cash assistance of some kind, or anyone has a supportive service. */
  boolean isCategorical() {
    return !members.isEmpty()
        && (members.stream().allMatch(person -> !codesOf(person).isEmpty())
            || members.stream().anyMatch(person -> codesOf(person).contains(AssistanceCode.E)));
  }

  /** The codes that are stated, and those that the other facts show. */
  Set<AssistanceCode> codesOf(Person person) {
    return Benefits.codesOf(person, policy);
  }

  List<String> underWorkRules() {
    return members.stream()
        .filter(person -> SnapWorkRules.applyTo(person, everyone(), policy))
        .map(Person::ref)
        .toList();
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
