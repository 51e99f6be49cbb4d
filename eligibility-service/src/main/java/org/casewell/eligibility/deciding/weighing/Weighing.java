package org.casewell.eligibility.deciding.weighing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.HouseholdFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.UnreportedBirth;
import org.casewell.platform.access.Actor;
import org.casewell.policy.Policy;
import org.casewell.rules.Engine;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.EarlierFacts;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.nonmagi.JanuaryRise;
import org.casewell.rules.trace.Step;

/**
 * The first two steps of every decision: gather the household's facts, and ask the engine. Stores
 * nothing.
 *
 * @param file the case, with any extensions that the results have begun
 * @param earlier the facts of retroactive months, where they were other
 */
public record Weighing(
    CaseFile file,
    Application facts,
    boolean retroactive,
    List<EarlierFacts> earlier,
    Enrollment enrollment) {
  /** Weighs the chosen members. The others count in their households. */
  public static Weighing of(
      CaseFile file, Predicate<Member> chosen, Occasion occasion, Engine engine) {
    Weighing first = ask(file, chosen, occasion, engine);
    Occasion.Baseline baseline = occasion.baseline();
    CaseFile extended = baseline == null ? file : Extensions.begin(first, baseline, engine);
    return extended.members().equals(file.members())
        ? first
        : ask(extended, chosen, occasion, engine);
  }

  /** One for each member who was weighed, in the order of the case. */
  public List<Assessment> assessments() {
    return enrollment.people().stream()
        .map(result -> new Assessment(file.member(result.ref()), this, List.of(), false))
        .toList();
  }

  /** The same people's results on other facts. */
  public Weighing on(Application other, Engine engine) {
    return new Weighing(
        file,
        other,
        retroactive,
        earlier,
        Enrollment.decide(engine, other, retroactive, earlier, file.policy().date()));
  }

  /** The same with what the check of income found for these applicants. */
  Weighing checked(Map<String, Step> findings) {
    return new Weighing(
        file, facts, retroactive, earlier, IncomeCheck.record(enrollment, findings));
  }

  /**
   * The same about some of the people only, so that it can be stored and replayed as their
   * decision.
   */
  public Weighing about(Set<String> refs, Engine engine) {
    return refs.size() == enrollment.people().size()
        ? this
        : on(
            new Application(
                facts.state(),
                facts.date(),
                facts.people().stream()
                    .map(person -> person.edit().applying(refs.contains(person.ref())).done())
                    .toList()),
            engine);
  }

  public Decision decision(Engine engine, Actor actor) {
    return new Decision(
        UUID.randomUUID(),
        file.id(),
        actor.today(),
        actor.user(),
        engine.book().version(),
        enrollment.people(),
        enrollment.awards(),
        facts,
        retroactive,
        earlier);
  }

  private static Weighing ask(
      CaseFile file, Predicate<Member> chosen, Occasion occasion, Engine engine) {
    LocalDate day = occasion.day();
    Policy policy = file.policy().on(day);
    var facts =
        new Application(
            file.state(),
            day,
            HouseholdFacts.on(day, file.state(), file.members(), chosen).people().stream()
                .map(person -> UnreportedBirth.presume(person, file, day))
                .map(person -> occasion.facts().apply(person, file.member(person.ref())))
                .map(person -> withJanuaryRise(person, file.member(person.ref()), policy))
                .toList());
    List<EarlierFacts> earlier =
        occasion.retroactive() ? HouseholdFacts.before(day, file.members(), chosen) : List.of();
    return new Weighing(
        file,
        facts,
        occasion.retroactive(),
        earlier,
        facts.people().stream().noneMatch(Person::applies)
            ? new Enrollment(List.of(), List.of())
            : Enrollment.decide(
                engine, facts, occasion.retroactive(), earlier, file.policy().date()));
  }

  /**
   * January's rise in Social Security is the difference from the facts of December, where the case
   * has those.
   */
  private static Person withJanuaryRise(Person person, Member member, Policy policy) {
    LocalDate december = policy.date().withDayOfYear(1).minusDays(1);
    boolean known = !member.versionOn(december).from().isAfter(december);
    return known
            && person.incomes().stream()
                .anyMatch(income -> income.type() == IncomeType.SOCIAL_SECURITY)
        ? JanuaryRise.mark(person, member.factsOn(december), policy)
        : person;
  }
}
