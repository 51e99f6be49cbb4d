package org.casewell.eligibility.casework.manual;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Carries out results that the engine did not give, through the same timeline, gate and letter. The
 * caller holds the case's lock.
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

  private final MemberRepository members;
  private final CoverageTimeline timeline;
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final AnnounceDecision announceDecision;
  private final CaseDeadlines deadlines;
  private final TaskRepository tasks;

  ApplyRulings(
      MemberRepository members,
      CoverageTimeline timeline,
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      AnnounceDecision announceDecision,
      CaseDeadlines deadlines,
      TaskRepository tasks) {
    this.members = members;
    this.timeline = timeline;
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.announceDecision = announceDecision;
    this.deadlines = deadlines;
    this.tasks = tasks;
  }

  public void carryOut(CaseFile file, UUID decisionId, List<Ruling> rulings, Actor actor) {
    deadlines.checkDelay(file, actor);
    var news = new ArrayList<MemberNews>();
    var endings = new ArrayList<Ending>();
    for (Ruling ruling : rulings) {
      Member member = file.member(ruling.ref());
      Holding given =
          ruling.days() == null ? null : new Holding(ruling.days(), file.id(), decisionId);
      if (ruling.isAdverseTo(member)) {
        endings.add(Ending.of(member.ref(), ruling.grounds(), given));
      } else if (given != null) {
        news.add(
            MemberNews.of(
                member.ref(),
                grant(file, member, given, ruling.periodFrom(), actor),
                ruling.grounds(),
                given.days().start()));
      } else {
        news.add(
            MemberNews.of(
                member.ref(), MemberResult.Result.DENIED, ruling.grounds(), actor.today()));
      }
      if (given == null) {
        members.setStage(member, Stage.DENIED);
      } else if (given.days().end() == null) {
        members.setStage(member, Stage.DECIDED);
        members.setByHand(member, true);
      }
      tasks.finish(file.id(), TaskKind.REVIEW_BY_HAND, member.ref(), actor);
    }
    deadlines.updateApplication(file.id(), actor);
    announceDecision.announce(
        file.id(),
        decisionId,
        news,
        null,
        endings.isEmpty() ? null : ClosureProposal.of(ClosureReason.DECIDED_BY_HAND, endings, null),
        actor);
  }

  /** A decision in the time for a renewal is that renewal. */
  public static boolean renews(Member member, Policy policy) {
    LocalDate due = member.renewalDue();
    return due != null
        && !policy.date().isBefore(due.minusDays(policy.get(RenewalSettings.START_DAYS)));
  }

  private MemberResult.Result grant(
      CaseFile file, Member member, Holding given, LocalDate periodFrom, Actor actor) {
    CoveredDays days = given.days();
    timeline.edit(member.id(), file.state(), held -> held.enroll(given), actor);
    if (days.end() != null) {
      return MemberResult.Result.APPROVED_PAST_MONTHS;
    }
    for (Closure closure : closures.looming(member, actor.today())) {
      reinstateCoverage.overrule(file, closure, member.ref(), actor);
    }
    if (!member.hasOngoingCoverage()) {
      certify(member, periodFrom, file.policy());
      return days.program().full().isPresent() || days.program() == CoverageProgram.STATE_PROGRAM
          ? MemberResult.Result.APPROVED
          : MemberResult.Result.APPROVED_LIMITED;
    }
    if (!renews(member, file.policy())) {
      return MemberResult.Result.CHANGED;
    }
    certify(
        member,
        Dates.later(requireNonNull(member.renewalDue()).plusDays(1), actor.today()),
        file.policy());
    return MemberResult.Result.RENEWED;
  }

  private void certify(Member member, LocalDate from, Policy policy) {
    members.setRenewalDue(
        member,
        YearMonth.from(from)
            .plusMonths(policy.get(Settings.CERTIFICATION_MONTHS) - 1L)
            .atEndOfMonth());
  }
}
