package org.casewell.eligibility.deciding.weighing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.policy.Policy;
import org.casewell.rules.Engine;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Compares applicants' stated income with the data on file before they are approved: 42 CFR
 * 435.952(c). Data can only make an application wait for an answer, and never denies. Stores
 * nothing.
 */
public final class IncomeCheck {
  /** For a state that takes an applicant's word. */
  public static final IncomeCheck NONE =
      new IncomeCheck((stated, member) -> Optional.empty(), List.of());

  private static final Set<Finding> FINDINGS =
      EnumSet.of(Finding.INCOME_DATA_AGREES, Finding.DATA_COMPATIBLE, Finding.INCOME_DATA_DIFFERS);

  /** What the check found for one applicant, and whose income must be asked about. */
  record Comparison(Step step, List<RequestedItem> questions) {}

  private final IncomeData data;
  private final List<InformationRequest> requests;

  public IncomeCheck(IncomeData data, List<InformationRequest> requests) {
    this.data = data;
    this.requests = requests;
  }

  /** One for each applicant who would be approved, and of whose household there is data. */
  Map<String, Comparison> compare(Weighing stated, Engine engine) {
    Application facts = stated.facts();
    var found = new HashMap<String, Person>();
    facts
        .people()
        .forEach(
            person ->
                unexplained(person, stated.file().member(person.ref()))
                    .ifPresent(shown -> found.put(person.ref(), shown)));
    if (found.isEmpty()) {
      return Map.of();
    }
    List<Person> people =
        facts.people().stream().map(person -> found.getOrDefault(person.ref(), person)).toList();
    Weighing onData = stated.on(facts.toBuilder().people(people).build(), engine);
    var comparisons = new HashMap<String, Comparison>();
    for (Assessment own : stated.assessments()) {
      if (wouldBeApproved(own) && own.result().household().stream().anyMatch(found::containsKey)) {
        compare(own, new Assessment(own.member(), onData, List.of(), false))
            .ifPresent(one -> comparisons.put(own.member().ref(), one));
      }
    }
    return comparisons;
  }

  /** Whether a request that is still open asks for this. */
  boolean isAsked(RequestedItem item) {
    return requests.stream()
        .anyMatch(
            request ->
                request.status() != RequestStatus.ANSWERED
                    && request.asks(item.person(), item.kind()));
  }

  /** A replay's results, with the comparisons that the stored decision recorded in its trace. */
  public static Enrollment repeat(Enrollment stored, Enrollment replayed) {
    var steps = new HashMap<String, Step>();
    for (PersonResult result : stored.people()) {
      requireNonNullElse(result.trace(), List.<Step>of()).stream()
          .filter(step -> FINDINGS.contains(step.finding()))
          .forEach(step -> steps.put(result.ref(), step));
    }
    return record(replayed, steps);
  }

  /**
   * The results with each applicant's comparison. Whoever's data differs waits, and is awarded
   * nothing yet.
   */
  static Enrollment record(Enrollment decided, Map<String, Step> steps) {
    return new Enrollment(
        decided.people().stream().map(result -> record(result, steps.get(result.ref()))).toList(),
        decided.awards().stream()
            .map(
                award ->
                    differs(steps.get(award.ref()))
                        ? new Award(award.ref(), List.of(), null, List.of())
                        : award)
            .toList());
  }

  private static PersonResult record(PersonResult result, @Nullable Step step) {
    if (step == null) {
      return result;
    }
    PersonResult.Builder edit =
        result.toBuilder()
            .trace(
                Stream.concat(requireNonNull(result.trace()).stream(), Stream.of(step)).toList());
    if (!differs(step)) {
      return edit.reasons(
              Stream.concat(result.reasons().stream(), Stream.of(step.explain())).toList())
          .build();
    }
    return edit.eligible(false)
        .outcome(Outcome.NEEDS_INFORMATION)
        .program(null)
        .category(null)
        .group(null)
        .protectedThrough(null)
        .medicareSavings(null)
        .spendDown(null)
        .otherGroups(List.of())
        .needs(List.of("income"))
        .reasons(List.of(step.explain()))
        .build();
  }

  private static boolean differs(@Nullable Step step) {
    return step != null && step.finding() == Finding.INCOME_DATA_DIFFERS;
  }

  private static boolean wouldBeApproved(Assessment own) {
    Member member = own.member();
    return member.stage() == Stage.PENDING
        && !member.coverage().reaches(own.weighing().file().policy().date())
        && own.award().coverage().stream().anyMatch(days -> days.end() == null);
  }

  private static Optional<Comparison> compare(Assessment own, Assessment onData) {
    BigDecimal stated = own.result().monthlyIncome();
    BigDecimal found = onData.result().monthlyIncome();
    Policy policy = own.weighing().file().policy();
    if (own.award().coverage().stream()
        .allMatch(days -> days.end() != null || onData.gives(days.program()))) {
      return Optional.of(new Comparison(Finding.INCOME_DATA_AGREES.with(stated, found), List.of()));
    }
    if (onData.isWithinToleranceOf(own)) {
      Step step = Finding.DATA_COMPATIBLE.with(policy.get(RenewalSettings.COMPATIBLE_PERCENT));
      return Optional.of(new Comparison(step, List.of()));
    }
    var calendar = new IncomeCalendar(policy.on(own.day()), own.day());
    List<RequestedItem> questions =
        own.result().household().stream()
            .filter(
                ref ->
                    calendar
                            .monthly(onData.person(ref), type -> true)
                            .compareTo(calendar.monthly(own.person(ref), type -> true))
                        > 0)
            .map(ref -> RequestedItem.of(ref, ItemKind.INCOME))
            .toList();
    return questions.isEmpty()
        ? Optional.empty()
        : Optional.of(new Comparison(Finding.INCOME_DATA_DIFFERS.with(stated, found), questions));
  }

  /**
   * The person as the data shows them, unless the household has answered a question about it since.
   */
  private Optional<Person> unexplained(Person stated, Member member) {
    return data.of(stated, member)
        .filter(
            report ->
                requests.stream()
                    .noneMatch(
                        request ->
                            request.asks(member.ref(), ItemKind.INCOME)
                                && request.wasAnsweredSince(report.receivedOn())))
        .map(report -> stated.edit().withIncomes(report.incomes()).done());
  }
}
