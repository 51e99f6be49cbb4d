package org.casewell.eligibility.deciding.weighing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.OtherGroupsReview;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Reason;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;

/**
 * Compares the engine's result for one member with the coverage that they hold. For example, if an
 * adult holds Medicaid and a raise leaves no category that covers them, {@link #isAdverse} is true,
 * and the plan proposes a closure. Stores nothing.
 *
 * @param unverified what the result turns on and no data source bears out
 * @param compatible the data was over the limit, but near enough to what the household stated
 */
public record Assessment(
    Member member, Weighing weighing, List<RequestedItem> unverified, boolean compatible) {
  public Application facts() {
    return weighing.facts();
  }

  public LocalDate day() {
    return facts().date();
  }

  public Person person(String ref) {
    return facts().people().stream()
        .filter(person -> person.ref().equals(ref))
        .findFirst()
        .orElseThrow();
  }

  public PersonResult result() {
    return weighing.enrollment().people().stream()
        .filter(result -> result.ref().equals(member.ref()))
        .findFirst()
        .orElseThrow();
  }

  public Award award() {
    return weighing.enrollment().awards().stream()
        .filter(award -> award.ref().equals(member.ref()))
        .findFirst()
        .orElseThrow();
  }

  public boolean found(Finding... findings) {
    return result().reasons().stream().map(Reason::code).anyMatch(List.of(findings)::contains);
  }

  /** Whether the result gives this program, or a better one, with no end. */
  public boolean gives(CoverageProgram program) {
    return award().coverage().stream()
        .anyMatch(given -> given.end() == null && given.program().isAsGoodAs(program));
  }

  /** Whether the result gives all the ongoing coverage that the member holds on this case. */
  public boolean keepsCoverage() {
    return member.coverage().allOngoing().stream().allMatch(held -> gives(held.days().program()));
  }

  /** Whether a fact is missing, so that not every category has been tried. */
  public boolean lacksFacts() {
    return result().outcome() == Outcome.NEEDS_INFORMATION;
  }

  /** Whether the member has been tried in every category, and would lose something. */
  public boolean isAdverse() {
    return !keepsCoverage() && !lacksFacts();
  }

  /**
   * Whether this result's income, from data, is within the state's tolerance above what was stated:
   * 42 CFR 435.952(c).
   */
  public boolean isWithinToleranceOf(Assessment stated) {
    int percent = weighing.file().policy().get(RenewalSettings.COMPATIBLE_PERCENT);
    BigDecimal most =
        stated.result().monthlyIncome().multiply(BigDecimal.valueOf(100L + percent, 2));
    return percent > 0 && result().monthlyIncome().compareTo(most) <= 0;
  }

  /**
   * Whether the result names optional groups that no worker has tried yet. Nobody is closed on such
   * a result.
   */
  public boolean awaitsOtherGroups() {
    return OtherGroupsReview.isNeeded(member, result().otherGroups());
  }

  /** Raises the task that a closure on this result waits for. */
  public Act awaitOtherGroups(boolean byDecision) {
    return new Act.AwaitOtherGroups(member.ref(), result().otherGroups(), byDecision);
  }

  /** Takes back the task about other groups, if one is open and this result no longer names any. */
  public Optional<Act> mootOtherGroups() {
    OtherGroupsReview review = member.otherGroups();
    return review != null && review.isOpen() && result().otherGroups().isEmpty() && !lacksFacts()
        ? Optional.of(new Act.DropOtherGroups(member.ref()))
        : Optional.empty();
  }

  /**
   * The facts that the engine waits for. Help with Medicare may wait for resources beside full
   * coverage.
   */
  public List<RequestedItem> needs() {
    return result().needs().isEmpty() && found(Finding.RESOURCES_NEEDED)
        ? List.of(RequestedItem.of(member.ref(), ItemKind.RESOURCES))
        : RequestedItem.neededBy(result());
  }

  /**
   * The member with whatever these days add: a better program, another category or help with
   * Medicare. Nothing is taken away.
   */
  public Assessment withGains(List<Holding> days) {
    Timeline timeline = member.timeline();
    for (Holding given : days) {
      if (timeline.allOngoing().stream()
          .noneMatch(held -> held.days().isSameKindAs(given.days()))) {
        timeline =
            heldInPlaceOf(given.days()).isPresent()
                ? timeline.enroll(given)
                : timeline.grant(given);
      }
    }
    return with(member.edit().timeline(timeline).done());
  }

  /** What is left when the coverage that the result does not give has ended. */
  public List<Holding> remaining(LocalDate notBefore, UUID decisionId) {
    return ongoing(notBefore, decisionId).stream()
        .filter(given -> heldInPlaceOf(given.days()).isPresent())
        .toList();
  }

  /**
   * The other members whose extension begins together with this member's. {@code stored} is the
   * case before the weighing.
   */
  public List<Member> relativesExtended(CaseFile stored) {
    Extension begun = member.extension();
    return begun == null || begun.equals(stored.member(member.ref()).extension())
        ? List.of()
        : weighing
            .file()
            .where(
                other ->
                    !other.ref().equals(member.ref())
                        && begun.equals(other.extension())
                        && !begun.equals(stored.member(other.ref()).extension()));
  }

  public Assessment with(Member changed) {
    return new Assessment(changed, weighing, unverified, compatible);
  }

  public Assessment lacking(List<RequestedItem> items) {
    return new Assessment(member, weighing, items, compatible);
  }

  /** The coverage with no end that the result gives, from a day on. */
  public List<Holding> ongoing(LocalDate notBefore, UUID decisionId) {
    return award().coverage().stream()
        .filter(given -> given.end() == null)
        .map(
            given -> {
              LocalDate start =
                  Stream.concat(
                          Stream.of(given.start()),
                          heldInPlaceOf(given).map(held -> held.days().start()).stream())
                      .reduce(notBefore, Dates::later);
              return new Holding(given.over(start, null), member.caseId(), decisionId);
            })
        .toList();
  }

  /** The ongoing coverage of this case that the given days would take the place of. */
  private Optional<Holding> heldInPlaceOf(CoveredDays given) {
    return given.program().standsBeside()
        ? member.coverage().ongoingSavings()
        : member.coverage().ongoing();
  }

  /**
   * Why the member loses something. A result names only the last Medicare Savings Program that was
   * tried, so the test that they failed for the one that they hold is put first.
   */
  public List<Step> groundsOfLoss() {
    String held =
        member.coverage().ongoingSavings().map(one -> one.days().program().name()).orElse("");
    Stream<Step> failed =
        requireNonNull(result().trace()).stream()
            .filter(step -> step.result() == Verdict.NOT_MET)
            .filter(step -> step.group() != null && step.group().name().equals(held));
    return Stream.concat(failed, result().grounds().stream()).distinct().toList();
  }
}
