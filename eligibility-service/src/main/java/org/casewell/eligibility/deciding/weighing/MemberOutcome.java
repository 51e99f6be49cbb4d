package org.casewell.eligibility.deciding.weighing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.events.MemberResult;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What an application or a change comes to for one member, and what they are told.
 *
 * @param assessment the last day's result, whose member has all the coverage that is granted
 * @param first the award of the day of application, or else of the first day decided
 * @param ending the coverage that must end or become less, through the notice gate
 * @param leftToWorker the rules would end coverage that only a worker may end
 * @param awaitsOtherGroups the rules would end coverage, once a worker has tried the groups that
 *     they do not decide
 */
record MemberOutcome(
    Member before,
    Assessment assessment,
    Award first,
    @Nullable Ending ending,
    boolean leftToWorker,
    boolean awaitsOtherGroups) {
  /**
   * Compares the last result with the coverage held.
   *
   * @param spared whether an appeal keeps the member's coverage going, a sanction is ending it
   *     already, or they qualify again by the day that it would end
   * @param changeDay the day from which another category of the same program starts
   */
  static MemberOutcome of(
      Member before,
      DaysToDecide.Conclusion conclusion,
      boolean underReview,
      boolean spared,
      LocalDate changeDay) {
    Assessment last = conclusion.last();
    Member member = last.member();
    if (!member.hasOngoingCoverage() || !underReview || !member.isAlive()) {
      return new MemberOutcome(before, last, conclusion.first(), null, false, false);
    }
    var remaining = new ArrayList<>(last.remaining(changeDay, conclusion.decisionId()));
    // Help with Medicare stays while a fact that it turns on is missing.
    if (last.result().medicareSavings() == null
        && last.result().reasons().stream()
            .anyMatch(reason -> reason.code().verdict() == Verdict.UNKNOWN)) {
      member
          .coverage()
          .ongoingSavings()
          .ifPresent(held -> remaining.add(held.with(held.days().over(changeDay, null))));
    }
    boolean loses =
        member.coverage().allOngoing().stream()
            .anyMatch(
                held ->
                    remaining.stream()
                        .noneMatch(
                            next -> next.days().program().isAsGoodAs(held.days().program())));
    boolean holds = before.byHand() || spared || last.lacksFacts();
    boolean waits = loses && !holds && last.awaitsOtherGroups();
    return new MemberOutcome(
        before,
        last.withGains(remaining),
        conclusion.first(),
        loses && !holds && !waits
            ? Ending.leaving(member.ref(), last.groundsOfLoss(), remaining)
            : null,
        loses && before.byHand(),
        waits);
  }

  /** The same with further grounds for its ending, if it has one. */
  MemberOutcome alsoBecause(List<Step> more) {
    return ending == null
        ? this
        : new MemberOutcome(
            before, assessment, first, ending.adding(more), leftToWorker, awaitsOtherGroups);
  }

  /** The member as they are to be stored. */
  Member after() {
    return assessment
        .member()
        .edit()
        .lastResult(LastResult.of(result()))
        .stage(staysPending() ? Stage.PENDING : Stage.DECIDED)
        .byHand(before.byHand() && !qualifies())
        .done();
  }

  PersonResult result() {
    return assessment.result();
  }

  Timeline timeline() {
    return assessment.member().timeline();
  }

  private boolean changesCoverage() {
    return !timeline().days().equals(before.timeline().days());
  }

  /** Whether the rules give this member all of the ongoing coverage that they hold here. */
  boolean qualifies() {
    return assessment.member().hasOngoingCoverage() && assessment.keepsCoverage();
  }

  /** An application waits while a fact is missing. */
  private boolean staysPending() {
    return before.stage() == Stage.PENDING
        && timeline().ongoing().isEmpty()
        && assessment.lacksFacts();
  }

  boolean isNews() {
    LastResult last = before.lastResult();
    boolean waits = before.stage() == Stage.PENDING || assessment.lacksFacts();
    boolean newPeriod =
        qualifies() && !Objects.equals(before.renewalDue(), assessment.member().renewalDue());
    return changesCoverage()
        || newPeriod
        || (waits && (last == null || !last.saysTheSameAs(result())));
  }

  /**
   * Nothing for someone without coverage who has not applied, or has been given this denial before
   * and has no new spend-down.
   */
  Optional<MemberNews> news(LocalDate today, boolean newSpendDown) {
    boolean applicant = before.stage() == Stage.PENDING;
    if (timeline().allOngoing().isEmpty()
        && !newSpendDown
        && (!applicant || (!isNews() && result().outcome() == Outcome.INELIGIBLE))) {
      return Optional.empty();
    }

    LocalDate from =
        !applicant
            ? YearMonth.from(today).atDay(1)
            : first.coverage().isEmpty()
                ? before.appliedOn()
                : Dates.earlier(first.coverage().get(0).start(), today);
    MemberResult.Result word = word(from);
    boolean heldOver = word == MemberResult.Result.CONTINUES && !qualifies();
    Stream<Step> past =
        first.earlierMonths().stream()
            .filter(month -> month.covered() && word == MemberResult.Result.APPROVED_PAST_MONTHS)
            .limit(1)
            .flatMap(month -> month.result().grounds().stream());
    List<Step> grounds =
        heldOver ? List.of() : Stream.concat(past, result().grounds().stream()).toList();
    return Optional.of(
        new MemberNews(
            before.ref(),
            word,
            grounds,
            withPastGains(from),
            List.of(),
            applicant ? first.earlierMonths() : List.of()));
  }

  /** A back-dated change can add days that are already over. The letter's table must reach them. */
  private LocalDate withPastGains(LocalDate from) {
    return timeline().days().stream()
        .filter(days -> !before.timeline().days().contains(days))
        .map(CoveredDays::end)
        .filter(Objects::nonNull)
        .reduce(from, Dates::earlier);
  }

  private MemberResult.Result word(LocalDate from) {
    if (assessment.lacksFacts()) {
      return MemberResult.Result.NEEDS_INFORMATION;
    }
    CoverageProgram given = CoverageProgram.of(result()).orElse(null);
    CoverageProgram ongoing = timeline().ongoing().map(held -> held.days().program()).orElse(null);
    if (before.stage() != Stage.PENDING && !timeline().allOngoing().isEmpty()) {
      return changesCoverage() ? MemberResult.Result.CHANGED : MemberResult.Result.CONTINUES;
    }
    if (ongoing != null && (given == null || ongoing.isBetterThan(given))) {
      return MemberResult.Result.CONTINUES;
    }
    if (given != null && given.full().isPresent()) {
      return MemberResult.Result.APPROVED;
    }
    if (given != null || result().medicareSavings() != null) {
      return given == null && !changesCoverage()
          ? MemberResult.Result.CONTINUES
          : MemberResult.Result.APPROVED_LIMITED;
    }
    return changesCoverage() && timeline().reaches(from)
        ? MemberResult.Result.APPROVED_PAST_MONTHS
        : MemberResult.Result.DENIED;
  }
}
