package org.casewell.eligibility.lives;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Pregnancy;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.ResourceType;
import org.casewell.rules.facts.SsiHistory;

/** One made-up person, as the family knows them. Amounts are dollars a month. */
final class Relative implements Cloneable {
  final String ref;
  final LocalDate born;
  String spouse;
  List<String> parents = List.of();
  String caretaker;
  String area;
  Immigration immigration;
  int wages;
  int socialSecurity;

  /** The part of the benefit that each January added. A year that is missing had no rise. */
  Map<Integer, Integer> rises = Map.of();

  /** The year in which the benefit began, or the life did. Its rise is not known. */
  int benefitSince;

  int ssi;
  YearMonth lastSsiMonth;
  int savings;
  boolean medicare;
  boolean disabled;
  boolean student;

  /** Gives 85 hours of service every month. */
  boolean volunteer;

  Pregnancy pregnancy;

  Relative(String ref, LocalDate born) {
    this.ref = ref;
    this.born = born;
  }

  boolean isUnder(int age, LocalDate day) {
    return born.plusYears(age).isAfter(day);
  }

  /** All but the tax plans, which are the family's. */
  PersonEdit facts() {
    var incomes = new ArrayList<Income>();
    addIncome(incomes, IncomeType.WAGES, wages);
    addIncome(incomes, IncomeType.SOCIAL_SECURITY, socialSecurity);
    addIncome(incomes, IncomeType.SSI, ssi);
    return Person.builder(ref, born)
        .citizenship(immigration == null ? Citizenship.CITIZEN : Citizenship.NONCITIZEN)
        .immigration(immigration)
        .spouse(spouse)
        .parents(parents)
        .caretaker(caretaker)
        .area(area)
        .incomes(incomes)
        .resources(List.of(new Resource(ResourceType.CHECKING, BigDecimal.valueOf(savings))))
        .ssiHistory(ssiHistory())
        .activityHours(volunteer || wages >= 580 ? 85 : 0)
        .medicare(medicare)
        .disabled(disabled)
        .student(student)
        .pregnancy(pregnancy);
  }

  private SsiHistory ssiHistory() {
    return lastSsiMonth == null
        ? SsiHistory.builder(false).build()
        : SsiHistory.builder(true)
            .lastMonth(lastSsiMonth)
            .endedBy(SsiHistory.EndingBenefit.OTHER)
            .withSocialSecurity(false)
            .disabledBefore22(false)
            .build();
  }

  void raiseBenefit(int year, int perMille) {
    int rise = socialSecurity * perMille / 1000;
    socialSecurity += rise;
    rises = new HashMap<>(rises);
    rises.put(year, rise);
  }

  void startBenefit(int amount, LocalDate day) {
    socialSecurity = amount;
    benefitSince = day.getYear();
    rises = Map.of();
  }

  private static void addIncome(List<Income> incomes, IncomeType type, int amount) {
    if (amount > 0) {
      incomes.add(Income.builder(type, BigDecimal.valueOf(amount), Frequency.MONTHLY).build());
    }
  }

  Relative copy() {
    try {
      return (Relative) clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String toString() {
    var parts = new StringJoiner(", ", ref + " (", ")").add("born " + born);
    BiConsumer<Boolean, String> add =
        (holds, text) -> {
          if (holds) {
            parts.add(text);
          }
        };
    add.accept(spouse != null, "married to " + spouse);
    add.accept(!parents.isEmpty(), "child of " + String.join(" and ", parents));
    add.accept(caretaker != null, "raised by " + caretaker);
    add.accept(
        immigration != null,
        immigration == null ? "" : immigration.status() + " since " + immigration.since());
    add.accept(wages > 0, "wages $" + wages);
    add.accept(socialSecurity > 0, "Social Security $" + socialSecurity);
    add.accept(ssi > 0, "SSI $" + ssi);
    add.accept(savings > 0, "savings $" + savings);
    add.accept(medicare, "Medicare");
    add.accept(disabled, "disabled");
    add.accept(student, "student");
    add.accept(volunteer, "volunteer");
    return parts.toString();
  }
}
