package org.casewell.rules;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.casewell.policy.NoPolicyException;
import org.casewell.policy.Policy;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Consistency;
import org.casewell.rules.facts.Person;
import org.casewell.rules.groups.Applicant;
import org.casewell.rules.groups.Protection;
import org.casewell.rules.household.Family;
import org.casewell.rules.household.Member;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Trace;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/** Decides Medicaid and CHIP. It is pure, and safe to share among threads. */
public final class Engine {
  private static final int CHILD_UNDER_AGE = 19;

  private final PolicyBook book;

  public Engine(PolicyBook book) {
    this.book = book;
  }

  public PolicyBook book() {
    return book;
  }

  /**
   * Decides each applicant on the application's date.
   *
   * @throws ImpossibleFactsException when the facts contradict each other
   * @throws NoPolicyException when the tables do not cover the date
   */
  public Determination decide(Application application) {
    return decideOn(application.date(), application);
  }

  /**
   * Decides on the application's date or an earlier day, by that day's rules and that month's
   * incomes. People who were not yet born are left out.
   */
  public Determination decideOn(LocalDate day, Application application) {
    Policy policy = policyOn(application.state(), day);
    Consistency.check(application);
    Guideline guideline = Guideline.inForce(policy);
    Family family = Family.on(day, asTheRulesSeeIt(application, policy));
    var calendar = new IncomeCalendar(policy, application.date());
    List<Member> applicants = family.where(member -> member.person().applies());
    var results = new HashMap<Member, PersonResult>();
    Consumer<Member> decide =
        member -> {
          var applicant =
              new Applicant(
                  member,
                  family,
                  new Trace(policy),
                  application.date(),
                  child -> coverageOf(child, results.get(child), policy));
          results.put(member, new PersonDetermination(applicant, calendar, guideline).decide());
        };
    // Children first: a parent's place in the adult group depends on their coverage.
    applicants.stream().filter(member -> member.age() < CHILD_UNDER_AGE).forEach(decide);
    applicants.stream().filter(member -> member.age() >= CHILD_UNDER_AGE).forEach(decide);
    return new Determination(book.version(), applicants.stream().map(results::get).toList());
  }

  /**
   * The policy of a day that can be decided.
   *
   * @throws NoPolicyException when the tables do not cover it
   */
  public Policy policyOn(State state, LocalDate day) {
    Policy policy = book.on(state, day);
    if (!policy.has(Settings.OLDER_CHILD_LIMIT)) {
      throw new NoPolicyException(state, day, "the income limits start on a later date");
    }
    return policy;
  }

  /**
   * Puts each undated one-time amount in the month of application, and adds what benefits prove.
   */
  private static Application asTheRulesSeeIt(Application application, Policy policy) {
    YearMonth applied = YearMonth.from(application.date());
    Stream<Person> people = application.people().stream();
    if (!applied.equals(YearMonth.from(policy.date()))) {
      people =
          people.map(
              person ->
                  person.toBuilder()
                      .incomes(
                          person.incomes().stream().map(income -> income.fixedIn(applied)).toList())
                      .build());
    }
    return application.toBuilder()
        .people(people.map(person -> Benefits.withWhatTheyProve(person, policy)).toList())
        .build();
  }

  private static Verdict coverageOf(Member child, @Nullable PersonResult result, Policy policy) {
    Person facts = child.person();
    if (facts.otherInsurance()
        || facts.medicare()
        || facts.alreadyEnrolled()
        || (result == null && Revision.SECOND.appliesUnder(policy) && isShownCovered(facts, policy))
        || (result != null && (result.eligible() || result.outcome() == Outcome.INPATIENT_ONLY))) {
      return Verdict.MET;
    }
    return result != null && result.outcome() == Outcome.NEEDS_INFORMATION
        ? Verdict.UNKNOWN
        : Verdict.NOT_MET;
  }

  /** The facts that show coverage for a child who is not applying. */
  private static boolean isShownCovered(Person child, Policy policy) {
    return child.titleIvE()
        || Protection.of(child, policy).isPresent()
        || (child.enrolled() != null && !policy.date().isAfter(child.enrolled().through()))
        || (Benefits.getsSsi(child, policy)
            && policy.get(NonMagiSettings.SSI_LINK) == NonMagiSettings.SsiLink.AUTOMATIC);
  }
}
