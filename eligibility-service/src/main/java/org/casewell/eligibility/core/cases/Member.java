package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.events.Name;
import org.casewell.policy.Age;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.Enrolled;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Program;
import org.casewell.rules.facts.Review;
import org.casewell.rules.groups.Protection;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * A person on a case.
 *
 * @param joinedOn null for someone who was on the application
 * @param byHand has coverage from a worker's own decision, which the engine does not end
 * @param cureOver the time to show community engagement for this application has run out
 * @param county the case's
 * @param versions in the order they were recorded
 * @param timeline all of the person's coverage in the case's state, whichever case holds it
 */
public record Member(
    CaseId caseId,
    String ref,
    Individual person,
    Stage stage,
    LocalDate appliedOn,
    @Nullable LocalDate joinedOn,
    @Nullable LocalDate removedOn,
    @Nullable LocalDate renewalDue,
    boolean byHand,
    boolean cureOver,
    @Nullable String county,
    @Nullable LastResult lastResult,
    @Nullable Extension extension,
    @Nullable FoodStanding food,
    @Nullable OtherGroupsReview otherGroups,
    List<DatedFacts> versions,
    Timeline timeline) {

  public PersonId id() {
    return person.id();
  }

  public Name name() {
    return person.name();
  }

  /** The coverage that this case holds. */
  public Timeline coverage() {
    return timeline.heldBy(caseId);
  }

  public boolean hasOngoingCoverage() {
    return !coverage().allOngoing().isEmpty();
  }

  public boolean isAlive() {
    return person.dateOfDeath() == null;
  }

  /**
   * Whether a decision would weigh this member. An application that was waiting at a death is still
   * decided.
   */
  public boolean canBeDecided() {
    return (stage == Stage.PENDING || (stage == Stage.DECIDED && isAlive())) && facts().applies();
  }

  /** The latest facts. */
  public Person facts() {
    return factsOn(LocalDate.MAX);
  }

  /** The version in force on a day; before all of them, that of the day the first one has. */
  public DatedFacts versionOn(LocalDate day) {
    return versions.stream()
        .filter(version -> !version.from().isAfter(day))
        .reduce((best, next) -> next.from().isBefore(best.from()) ? best : next)
        .orElseGet(() -> versionOn(versions.get(0).from()));
  }

  /** The later days from which other facts hold, in order. */
  public List<LocalDate> changeDaysAfter(LocalDate day) {
    return versions.stream()
        .map(DatedFacts::from)
        .filter(day::isBefore)
        .distinct()
        .sorted()
        .toList();
  }

  public Person factsOn(LocalDate day) {
    DatedFacts version = versionOn(day);
    return (day.equals(LocalDate.MAX) ? version.facts() : version.on(day))
        .edit()
        .bornOn(person.birthDate())
        .done();
  }

  /**
   * The facts of a day, with what the agency knows besides: coverage held, any sanction, and the
   * postpartum period that follows a pregnancy which ended while covered.
   */
  public Person knownOn(LocalDate day) {
    Person facts = factsOn(day);
    PersonEdit known = facts.edit().sanction(person.sanction()).extension(extension);
    if (facts.pregnancy() == null && facts.postpartum() == null) {
      known.pregnancy(
          null,
          pregnancyEndedBy(day)
              .flatMap(ended -> programOn(ended).map(program -> new Postpartum(ended, program)))
              .orElse(null));
    }
    if (renewalDue != null) {
      coverage()
          .on(day)
          .flatMap(holding -> holding.days().program().full())
          .ifPresent(program -> known.enrolled(new Enrolled(program, renewalDue)));
    }
    if (timeline.on(day).flatMap(holding -> holding.days().program().full()).isPresent()) {
      known.alreadyEnrolled();
    }
    boolean enrolled =
        timeline
            .ongoing()
            .or(() -> coverage().on(day))
            .filter(held -> held.days().program() != CoverageProgram.STATE_PROGRAM)
            .isPresent();
    // Engagement is of dated months, so what was learned last holds for every day.
    return known
        .engagement(withFoodWorkRules(versionOn(LocalDate.MAX).facts().engagement(), day))
        .newToHousehold(isNewToHousehold() ? true : null)
        .snap(facts.snap() || getsFoodOn(day))
        .county(facts.county() != null ? facts.county() : county)
        .review(
            enrolled
                ? Review.NOT_DUE
                : new Review(
                    Review.Occasion.APPLICATION,
                    null,
                    null,
                    cureOver ? Review.Cure.OVER : Review.Cure.OPEN))
        .done();
  }

  /**
   * Whether this member joined after the application, or was a baby then, so that tax plans may not
   * name them yet.
   */
  private boolean isNewToHousehold() {
    return joinedOn != null || person.birthDate().plusYears(1).isAfter(versions.get(0).from());
  }

  public boolean getsFoodOn(LocalDate day) {
    return food != null && food.holdsOn(day);
  }

  /**
   * 42 CFR 435.554: whoever is under the work rules of food assistance is excluded from community
   * engagement.
   */
  public @Nullable Engagement withFoodWorkRules(@Nullable Engagement stated, LocalDate day) {
    if (food == null || !food.underWorkRules() || !food.holdsOn(day)) {
      return stated;
    }
    Engagement known = requireNonNullElse(stated, Engagement.NONE);
    return known.excludedAs(
        Stream.concat(known.exclusions().stream(), Stream.of(Engagement.Exclusion.SNAP_WORK_RULES))
            .distinct()
            .toList());
  }

  /**
   * Why this member's coverage holds against income and paperwork on the policy's day, if it does.
   */
  public Optional<Step> protection(Policy policy) {
    return Protection.of(knownOn(policy.date()), policy);
  }

  public MemberEdit edit() {
    return new MemberEdit(this);
  }

  /** The state's code for the group that covers this member, where it has codes. */
  public Optional<String> coverageGroup(Policy policy) {
    int age = Age.on(policy.date(), person.birthDate());
    return coverage()
        .on(policy.date())
        .flatMap(
            held -> {
              Group last = lastResult == null ? null : lastResult.group();
              boolean afterSsi =
                  extension != null && extension.kind() == Extension.ExtensionKind.AFTER_SSI;
              return CoverageGroup.codeOf(
                  afterSsi
                      ? Group.AFTER_SSI.name()
                      : last != null ? last.name() : held.days().category().name(),
                  age,
                  policy);
            });
  }

  boolean isOnCaseOn(LocalDate day) {
    return !person.birthDate().isAfter(day) && (joinedOn == null || !joinedOn.isAfter(day));
  }

  public boolean hasLeftBy(LocalDate day) {
    LocalDate died = person.dateOfDeath();
    return (removedOn != null && !removedOn.isAfter(day)) || (died != null && died.isBefore(day));
  }

  /**
   * 42 CFR 435.117(b) and 435.170: Medicaid of any scope counts, emergency coverage too, and so
   * does CHIP.
   */
  public Optional<Program> programOn(LocalDate day) {
    return timeline
        .on(day)
        .map(held -> held.days().program())
        .filter(
            program ->
                program != CoverageProgram.STATE_PROGRAM && program != CoverageProgram.PRESUMPTIVE)
        .map(program -> program.full().orElse(Program.MEDICAID));
  }

  /** Whether this member was pregnant up to a day, by the facts on the case. */
  public boolean wasPregnantUntil(LocalDate day) {
    Postpartum past = facts().postpartum();
    return (past != null && past.endedOn().equals(day))
        || (day.isAfter(versions.get(0).from())
            && versionOn(day.minusDays(1)).facts().pregnancy() != null);
  }

  private Optional<LocalDate> pregnancyEndedBy(LocalDate day) {
    return versions.stream()
        .map(DatedFacts::from)
        .filter(
            from ->
                !from.isAfter(day)
                    && versionOn(from).facts().pregnancy() == null
                    && wasPregnantUntil(from))
        .max(Comparator.naturalOrder());
  }
}
