package org.casewell.eligibility.deciding.decision;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.events.MemberResult;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a deliberation comes to for one member.
 *
 * @param timeline the member's coverage from now on, which never has less than before
 * @param ending the coverage that must end or become less, through the notice gate
 * @param leftToWorker the rules would end coverage that only a worker may end
 */
record Consequence(
    Member before,
    Deliberation.Conclusion conclusion,
    Timeline timeline,
    @Nullable Ending ending,
    boolean leftToWorker) {

  /**
   * Weighs the last result against the coverage held.
   *
   * @param contested whether an appeal keeps the member's coverage going, or a sanction is ending
   *     it already
   * @param changeDay the day from which another category of the same program starts
   */
  static Consequence of(
      Member before,
      Deliberation.Conclusion conclusion,
      boolean underReview,
      boolean contested,
      LocalDate changeDay) {
    Member member = conclusion.member();
    PersonResult result = conclusion.result();
    Timeline timeline = member.timeline();
    if (!member.hasOngoingCoverage() || !underReview || !member.isAlive()) {
      return new Consequence(before, conclusion, timeline, null, false);
    }
    var remaining = new ArrayList<Holding>();
    Holding held = member.coverage().ongoing().orElse(null);
    CoverageProgram program = CoverageProgram.of(result).orElse(null);
    if (held != null && program != null) {
      var due =
          new Holding(
              new CoveredDays(
                  program,
                  requireNonNull(result.group()).category(),
                  Dates.later(changeDay, held.days().start()),
                  null),
              held.caseId(),
              conclusion.decisionId());
      remaining.add(due);
      timeline =
          program.isAsGoodAs(held.days().program()) && !due.days().isSameKindAs(held.days())
              ? timeline.enroll(due)
              : timeline;
    }
    // Help with Medicare stays while a fact that it turns on is missing.
    boolean unsure =
        result.reasons().stream().anyMatch(reason -> reason.code().verdict() == Verdict.UNKNOWN);
    member
        .coverage()
        .ongoingSavings()
        .ifPresent(
            savings ->
                CoverageProgram.savingsOf(result)
                    .or(() -> Optional.of(savings.days().program()).filter(kept -> unsure))
                    .ifPresent(
                        level ->
                            remaining.add(
                                savings.with(
                                    new CoveredDays(
                                        level, Category.MEDICARE_SAVINGS, changeDay, null)))));
    boolean loses =
        member.coverage().allOngoing().stream()
            .anyMatch(
                holding ->
                    remaining.stream()
                        .noneMatch(
                            next -> next.days().program().isAsGoodAs(holding.days().program())));
    // Not every category has been tried while a fact is missing.
    boolean holds = before.byHand() || contested || result.outcome() == Outcome.NEEDS_INFORMATION;
    return new Consequence(
        before,
        conclusion,
        timeline,
        loses && !holds ? Ending.leaving(member.ref(), result.grounds(), remaining) : null,
        loses && before.byHand());
  }

  PersonResult result() {
    return conclusion.result();
  }

  boolean changesCoverage() {
    return !timeline.days().equals(before.timeline().days());
  }

  /** Whether the rules give this member this program, or a better one. */
  boolean gives(CoverageProgram program) {
    return Stream.concat(
            CoverageProgram.of(result()).stream(), CoverageProgram.savingsOf(result()).stream())
        .anyMatch(given -> given.isAsGoodAs(program));
  }

  /** Whether the rules give this member all of the ongoing coverage that they hold here. */
  boolean qualifies() {
    List<Holding> held = timeline.heldBy(before.caseId()).allOngoing();
    return !held.isEmpty() && held.stream().allMatch(holding -> gives(holding.days().program()));
  }

  /** An application waits while a fact is missing. */
  boolean staysPending() {
    return before.stage() == Stage.PENDING
        && timeline.ongoing().isEmpty()
        && result().outcome() == Outcome.NEEDS_INFORMATION;
  }

  boolean isNews() {
    LastResult last = before.lastResult();
    boolean waits =
        before.stage() == Stage.PENDING || result().outcome() == Outcome.NEEDS_INFORMATION;
    return changesCoverage() || (waits && (last == null || !last.saysTheSameAs(result())));
  }

  /**
   * Nothing for someone without coverage who has not applied, or has been given this denial before
   * and has no new spend-down.
   */
  Optional<MemberNews> news(LocalDate today, boolean newSpendDown) {
    boolean applicant = before.stage() == Stage.PENDING;
    if (timeline.allOngoing().isEmpty()
        && !newSpendDown
        && (!applicant || (!isNews() && result().outcome() == Outcome.INELIGIBLE))) {
      return Optional.empty();
    }
    Award first = conclusion.first();
    LocalDate from =
        !applicant
            ? YearMonth.from(today).atDay(1)
            : first.coverage().isEmpty() ? before.appliedOn() : first.coverage().get(0).start();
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
            from,
            List.of(),
            applicant ? first.earlierMonths() : List.of()));
  }

  private MemberResult.Result word(LocalDate from) {
    if (result().outcome() == Outcome.NEEDS_INFORMATION) {
      return MemberResult.Result.NEEDS_INFORMATION;
    }
    CoverageProgram given = CoverageProgram.of(result()).orElse(null);
    CoverageProgram ongoing = timeline.ongoing().map(held -> held.days().program()).orElse(null);
    if (before.stage() != Stage.PENDING && !timeline.allOngoing().isEmpty()) {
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
    return changesCoverage() && timeline.reaches(from)
        ? MemberResult.Result.APPROVED_PAST_MONTHS
        : MemberResult.Result.DENIED;
  }
}
