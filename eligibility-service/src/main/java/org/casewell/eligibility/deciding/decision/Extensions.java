package org.casewell.eligibility.deciding.decision;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.policy.Policy;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.Transitional;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Category;

/** Starts and ends families' extensions as a day's results show them to be due. */
final class Extensions {
  private Extensions() {}

  /**
   * The members whose extension begins because a parent has stopped qualifying as one since a day,
   * or because their SSI has stopped.
   */
  static List<Member> starting(
      List<Member> members,
      List<PersonResult> results,
      LocalDate qualifiedOn,
      Policy policy,
      LocalDate today) {
    LocalDate day = policy.date();
    var starting = new LinkedHashMap<String, Member>();
    for (PersonResult result : results) {
      Member parent =
          members.stream()
              .filter(member -> member.ref().equals(result.ref()))
              .findFirst()
              .orElseThrow();
      afterSsi(parent, result, policy, today)
          .ifPresent(extension -> starting.put(parent.ref(), parent.with(extension)));
      boolean wasParent =
          parent
              .coverage()
              .on(day)
              .filter(held -> held.days().category() == Category.PARENT_CARETAKER)
              .isPresent();
      if (wasParent
          && parent.extension() == null
          && result.category() != Category.PARENT_CARETAKER) {
        List<Member> family =
            members.stream().filter(member -> result.household().contains(member.ref())).toList();
        Transitional.due(
                parent.timeline().days(),
                qualifiedOn,
                factsOn(qualifiedOn, family),
                factsOn(day, family),
                policy)
            .ifPresent(
                extension ->
                    family.stream()
                        .filter(
                            member ->
                                member
                                        .coverage()
                                        .on(day)
                                        .filter(
                                            held ->
                                                held.days().program() == CoverageProgram.MEDICAID)
                                        .isPresent()
                                    && member.extension() == null)
                        .forEach(member -> starting.put(member.ref(), member.with(extension))));
      }
    }
    return List.copyOf(starting.values());
  }

  /** Where the state has one, whoever recorded the change. A disabled adult child needs none. */
  private static Optional<Extension> afterSsi(
      Member member, PersonResult result, Policy policy, LocalDate today) {
    int months = policy.get(NonMagiSettings.SSI_EXTENSION_MONTHS);
    boolean lost =
        member.extension() == null
            && member
                .coverage()
                .ongoing()
                .filter(held -> held.days().category() == Category.SSI)
                .isPresent()
            && result.category() != Category.SSI
            && result.category() != Category.DISABLED_ADULT_CHILD;
    return months > 0 && lost
        ? Optional.of(
            new Extension(
                Extension.ExtensionKind.AFTER_SSI,
                YearMonth.from(Dates.later(policy.date(), today))
                    .plusMonths(months)
                    .atEndOfMonth()))
        : Optional.empty();
  }

  /** An extension ends when its days have run, or when a parent qualifies as one again. */
  static Member after(Member member, PersonResult result, LocalDate day) {
    Extension extension = member.extension();
    boolean over =
        extension != null
            && (day.isAfter(extension.through())
                || (extension.kind() != Extension.ExtensionKind.AFTER_SSI
                    && result.category() == Category.PARENT_CARETAKER));
    return over ? member.with((Extension) null) : member;
  }

  private static List<Person> factsOn(LocalDate day, List<Member> members) {
    return members.stream().map(member -> member.factsOn(day)).toList();
  }
}
