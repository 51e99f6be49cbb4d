package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.HouseholdFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.renewals.evidence.DataSources;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.enrollment.Transitional;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Pregnancy;
import org.casewell.rules.facts.Program;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Category;

/**
 * Decides enrolled people for a day on what they stated, or on what the sources show. It stores
 * nothing.
 */
public final class RenewalAssessor {
  private static final int PREGNANCY_DAYS = 280;
  private static final int DAYS_TO_REPORT_A_BIRTH = 30;

  private final RenewalFile renewalFile;
  private final Engine engine;
  private final LocalDate day;
  private final Function<Member, Review> reviews;

  public RenewalAssessor(
      RenewalFile renewalFile, Engine engine, LocalDate day, Function<Member, Review> reviews) {
    this.renewalFile = renewalFile;
    this.engine = engine;
    this.day = day;
    this.reviews = reviews;
  }

  /** On the case's own facts, taken as true. */
  public List<Assessment> onStatement(List<Member> members) {
    return decide(members, (person, member) -> person, true);
  }

  /**
   * On the sources, and where they say no but are reasonably compatible, on the case's facts: 42
   * CFR 435.952(c).
   */
  public List<Assessment> onData(List<Member> members, DataSources sources) {
    var verification = new DataVerification(renewalFile, sources, engine);
    List<Assessment> found = verification.check(decide(members, sources::over, false));
    int percent = renewalFile.policy().get(RenewalSettings.COMPATIBLE_PERCENT);
    if (percent == 0 || found.stream().allMatch(Assessment::keepsCoverage)) {
      return found;
    }
    List<Assessment> stated =
        decide(
            members,
            (person, member) ->
                sources.over(person, member).edit().withIncomes(person.incomes()).done(),
            false);
    return IntStream.range(0, found.size())
        .mapToObj(
            i -> {
              Assessment data = found.get(i);
              Assessment own = stated.get(i);
              BigDecimal most =
                  own.result()
                      .monthlyIncome()
                      .multiply(BigDecimal.valueOf(100L + percent))
                      .movePointLeft(2);
              return !data.keepsCoverage()
                      && own.keepsCoverage()
                      && data.result().monthlyIncome().compareTo(most) <= 0
                  ? verification
                      .check(
                          List.of(
                              new Assessment(
                                  own.member(), own.facts(), own.enrollment(), List.of(), true)))
                      .get(0)
                  : data;
            })
        .toList();
  }

  private List<Assessment> decide(
      List<Member> members, BiFunction<Person, Member, Person> overlay, boolean attested) {
    if (members.isEmpty()) {
      return List.of();
    }
    Set<String> refs = members.stream().map(Member::ref).collect(toSet());
    CaseFile file = renewalFile.file();
    Application stated =
        HouseholdFacts.on(day, file.state(), file.members(), member -> refs.contains(member.ref()));
    var facts =
        new Application(
            file.state(),
            day,
            stated.people().stream()
                .map(
                    person -> {
                      Member member = file.member(person.ref());
                      Person known = afterDueDate(overlay.apply(person, member), member);
                      return refs.contains(person.ref())
                          ? underReview(known, member, attested)
                          : known;
                    })
                .toList());
    Enrollment first = Enrollment.decide(engine, facts, false);
    Application extended = withTransitions(facts, first, members);
    Enrollment enrollment =
        extended.equals(facts) ? first : Enrollment.decide(engine, extended, false);
    return members.stream()
        .map(member -> new Assessment(member, extended, enrollment, List.of(), false))
        .toList();
  }

  private Person underReview(Person person, Member member, boolean attested) {
    Review review = reviews.apply(member);
    PersonEdit edit = person.edit().applying(true).review(review);
    boolean engagementIsDue =
        review.occasion() == Review.Occasion.RENEWAL
            && !engine
                .book()
                .on(renewalFile.file().state(), day)
                .get(EngagementSettings.GROUPS)
                .isEmpty()
            && renewalFile.file().isAdult(member);
    return (engagementIsDue
            ? edit.engagement(
                member.withFoodWorkRules(
                    EngagementHistory.of(member, renewalFile, attested), renewalFile.today()))
            : edit)
        .done();
  }

  /** A pregnancy whose end was never reported is taken to have ended when it was due. */
  private Person afterDueDate(Person person, Member member) {
    Pregnancy pregnancy = person.pregnancy();
    if (pregnancy == null) {
      return person;
    }
    LocalDate due =
        requireNonNullElse(
            pregnancy.dueDate(), member.versionOn(day).from().plusDays(PREGNANCY_DAYS));
    return due.plusDays(DAYS_TO_REPORT_A_BIRTH).isBefore(Dates.earlier(day, renewalFile.today()))
        ? person
            .edit()
            .pregnancy(
                null,
                member.programOn(due).map(program -> new Postpartum(due, program)).orElse(null))
            .done()
        : person;
  }

  /**
   * A parent whose earnings have grown since the period began brings the family Transitional
   * Medical Assistance.
   */
  private Application withTransitions(
      Application facts, Enrollment enrollment, List<Member> members) {
    var extensions = new HashMap<String, Extension>();
    for (PersonResult result : enrollment.people()) {
      Member parent = renewalFile.file().member(result.ref());
      if (parent.extension() == null
          && result.category() != Category.PARENT_CARETAKER
          && parent
              .coverage()
              .ongoing()
              .filter(held -> held.days().category() == Category.PARENT_CARETAKER)
              .isPresent()) {
        List<Person> after =
            facts.people().stream()
                .filter(person -> result.household().contains(person.ref()))
                .toList();
        LocalDate qualifiedOn = renewalFile.periodStart(parent).atEndOfMonth();
        List<Person> before =
            after.stream()
                .map(person -> renewalFile.file().member(person.ref()).factsOn(qualifiedOn))
                .toList();
        Transitional.due(
                parent.timeline().days(),
                qualifiedOn,
                before,
                after,
                engine.policyOn(facts.state(), day.minusDays(1)))
            .ifPresent(
                extension ->
                    members.stream()
                        .filter(
                            member ->
                                result.household().contains(member.ref())
                                    && member.programOn(day).equals(Optional.of(Program.MEDICAID)))
                        .forEach(member -> extensions.put(member.ref(), extension)));
      }
    }
    return extensions.isEmpty()
        ? facts
        : new Application(
            facts.state(),
            day,
            facts.people().stream()
                .map(
                    person ->
                        extensions.containsKey(person.ref())
                            ? person.edit().extension(extensions.get(person.ref())).done()
                            : person)
                .toList());
  }
}
