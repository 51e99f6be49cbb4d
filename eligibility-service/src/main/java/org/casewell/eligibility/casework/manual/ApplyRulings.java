package org.casewell.eligibility.casework.manual;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberEdit;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.decision.CarryOutActs;
import org.casewell.eligibility.deciding.decision.FinishOtherGroups;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.events.MemberResult;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Carries out results that the engine did not give, such as a worker's manual decision. They grant
 * coverage, propose closures and send the letter by the same steps as any other decision.
 */
@Singleton
public class ApplyRulings {
  /**
   * One member's result.
   *
   * @param days null for someone who is not eligible
   * @param periodFrom the day whose month begins a new certification period
   */
  public record Ruling(
      String ref, @Nullable CoveredDays days, LocalDate periodFrom, List<Step> grounds) {
    /**
     * Whether it says what becomes of the member's ongoing coverage. A ruling on past months does
     * not.
     */
    boolean settles(Member member) {
      return isAdverseTo(member) || (days != null && days.end() == null);
    }

    /** Whether it gives less than the member's ongoing coverage. */
    boolean isAdverseTo(Member member) {
      return (days == null || days.end() == null)
          && member
              .coverage()
              .ongoing()
              .filter(held -> days == null || held.days().program().isBetterThan(days.program()))
              .isPresent();
    }
  }

  private final ClosureRepository closures;
  private final CarryOutActs carryOut;
  private final FinishOtherGroups otherGroups;

  ApplyRulings(ClosureRepository closures, CarryOutActs carryOut, FinishOtherGroups otherGroups) {
    this.closures = closures;
    this.carryOut = carryOut;
    this.otherGroups = otherGroups;
  }

  public void apply(LockedCase locked, UUID decisionId, List<Ruling> rulings) {
    CaseDeadlines.askWhyLate(locked);
    locked.finishTask(TaskKind.CARRY_OUT_HEARING, null);
    rulings.forEach(ruling -> locked.finishTask(TaskKind.REVIEW_BY_HAND, ruling.ref()));
    for (Ruling ruling : rulings) {
      Member member = locked.member(ruling.ref());
      otherGroups.finish(locked, member, !ruling.settles(member));
    }
    markChangesDecided(locked, rulings);
    carryOut.all(locked, plan(locked.file(), closures.of(locked), decisionId, rulings));
    CaseDeadlines.followApplications(locked);
  }

  /** Rulings on everyone who could be decided leave no change to decide. */
  private static void markChangesDecided(LockedCase locked, List<Ruling> rulings) {
    CaseFile file = locked.file();
    Predicate<Member> settled =
        member ->
            rulings.stream()
                .anyMatch(
                    one ->
                        one.ref().equals(member.ref())
                            && (one.days() == null || one.settles(member)));
    if (!file.reviewDays().isEmpty()
        && file.where(Member::canBeDecided).stream().allMatch(settled)) {
      locked.markDecided(requireNonNullElse(file.decidedAsOf(), file.appliedOn()));
    }
  }

  private static List<Act> plan(
      CaseFile file, List<Closure> closures, UUID decisionId, List<Ruling> rulings) {
    LocalDate today = file.policy().date();
    var acts = new ArrayList<Act>();
    var news = new ArrayList<MemberNews>();
    var endings = new ArrayList<Ending>();
    var approved = new HashSet<String>();
    for (Ruling ruling : rulings) {
      Member member = file.member(ruling.ref());
      MemberEdit after = member.edit();
      Holding given =
          ruling.days() == null ? null : new Holding(ruling.days(), file.id(), decisionId);
      if (ruling.isAdverseTo(member)) {
        endings.add(Ending.of(member.ref(), ruling.grounds(), given));
      } else if (given == null) {
        news.add(MemberNews.of(member.ref(), MemberResult.Result.DENIED, ruling.grounds(), today));
      } else {
        after.timeline(member.timeline().enroll(given));
        MemberResult.Result word = wordFor(member, given.days(), file.policy());
        news.add(MemberNews.of(member.ref(), word, ruling.grounds(), given.days().start()));
        if (given.days().end() == null) {
          approved.add(member.ref());
          after.renewalDue(periodEnd(member, ruling.periodFrom(), file.policy()));
        }
      }
      if (given == null) {
        after.stage(Stage.DENIED);
      } else if (given.days().end() == null) {
        after.stage(Stage.DECIDED).byHand(true);
      }
      acts.add(new Act.Grant(after.done()));
    }
    for (Closure closure : closures) {
      Set<String> refs =
          approved.stream().filter(ref -> closure.loomsOver(ref, today)).collect(toSet());
      if (!refs.isEmpty()) {
        acts.add(new Act.Supersede(closure.id(), refs));
      }
    }
    var proposal = ClosureProposal.of(ClosureReason.DECIDED_BY_HAND, endings, null);
    acts.add(new Act.Announce(decisionId, news, null, endings.isEmpty() ? null : proposal));
    return acts;
  }

  /** A decision in the time for a renewal is that renewal. */
  public static boolean renews(Member member, Policy policy) {
    LocalDate due = member.renewalDue();
    return due != null
        && !policy.date().isBefore(due.minusDays(policy.get(RenewalSettings.START_DAYS)));
  }

  private static MemberResult.Result wordFor(Member member, CoveredDays days, Policy policy) {
    if (days.end() != null) {
      return MemberResult.Result.APPROVED_PAST_MONTHS;
    }
    if (member.hasOngoingCoverage()) {
      return renews(member, policy) ? MemberResult.Result.RENEWED : MemberResult.Result.CHANGED;
    }
    return days.program().full().isPresent() || days.program() == CoverageProgram.STATE_PROGRAM
        ? MemberResult.Result.APPROVED
        : MemberResult.Result.APPROVED_LIMITED;
  }

  /** A change in the middle of a period does not lengthen it. */
  private static @Nullable LocalDate periodEnd(Member member, LocalDate periodFrom, Policy policy) {
    if (member.hasOngoingCoverage() && !renews(member, policy)) {
      return member.renewalDue();
    }
    LocalDate from =
        member.hasOngoingCoverage()
            ? Dates.later(requireNonNull(member.renewalDue()).plusDays(1), policy.date())
            : periodFrom;
    return YearMonth.from(from)
        .plusMonths(policy.get(Settings.CERTIFICATION_MONTHS) - 1L)
        .atEndOfMonth();
  }
}
