package org.casewell.eligibility.renewals.engagement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.renewals.renewal.EngagementFindings;
import org.casewell.eligibility.renewals.renewal.RenewalAssessor;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.events.MemberResult;
import org.casewell.events.MonthsAssessed;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Engine;
import org.casewell.rules.facts.Review;
import org.casewell.rules.nonmagi.Excess;
import org.casewell.rules.trace.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Works out the next step of one check between renewals: clear it, ask, wait or close. The case's
 * facts and the data come first, and every other group is tried before a closure: 42 CFR 435.557
 * and 435.558. Stores nothing.
 */
final class InterimCheckPlan {

  /**
   * What comes of a check today.
   *
   * @param asked what to ask for in a notice of noncompliance; empty when none is to be sent
   * @param months the months that this notice names
   */
  record Result(
      InterimCheck check,
      List<Act> acts,
      List<RequestedItem> asked,
      @Nullable MonthsAssessed months) {

    Result(InterimCheck check, List<Act> acts) {
      this(check, acts, List.of(), null);
    }
  }

  private final InterimCheckSchedule schedule;
  private final RenewalFile renewalFile;
  private final InterimCheck check;
  private final Member member;
  private final Engine engine;
  private final Actor actor;

  InterimCheckPlan(InterimCheckSchedule schedule, InterimCheck check, Engine engine, Actor actor) {
    this.schedule = schedule;
    this.renewalFile = schedule.renewalFile();
    this.check = check;
    this.member = renewalFile.member(check.person());
    this.engine = engine;
    this.actor = actor;
  }

  Result next() {
    if (schedule.isOvertaken(check, member)) {
      return overtaken();
    }
    boolean cureOver =
        schedule.cureOverOn(check).filter(day -> !day.isAfter(actor.today())).isPresent();
    Assessment assessment = weigh(renewalFile, member, actor.today(), cureOver);
    if (assessment.keepsCoverage()) {
      return clear(assessment);
    }
    if (!assessment.found(Finding.ENGAGEMENT_NEEDED, Finding.ENGAGEMENT_NOT_SHOWN)) {
      // Something else is in the way, such as a raise that is still to be decided.
      return overtaken();
    }
    if (!assessment.needs().stream().allMatch(this::wasAsked)) {
      return ask(assessment);
    }
    return cureOver ? close(assessment) : new Result(check, List.of());
  }

  /**
   * Whether the person of this check's closure has proved to meet the rule before their coverage
   * ended.
   */
  boolean clearsAfter(Closure closure) {
    return renewalFile
        .whileStillCovered(closure, member)
        .filter(
            held -> {
              Member restored =
                  member
                      .edit()
                      .timeline(
                          member.timeline().grantAll(closure.endingOf(member.ref()).daysEnded()))
                      .done();
              LocalDate day =
                  closure.loomsOver(member.ref(), actor.today())
                      ? actor.today()
                      : closure.lastCoveredDay();
              return weigh(held.with(restored), restored, day, true).keepsCoverage();
            })
        .isPresent();
  }

  /**
   * What the household has stated stands: between renewals no exclusion is verified again, and data
   * on income only ever helps.
   */
  private Assessment weigh(RenewalFile file, Member who, LocalDate day, boolean cureOver) {
    var review =
        new Review(
            Review.Occasion.CHECK,
            check.firstMonth(),
            null,
            cureOver ? Review.Cure.OVER : Review.Cure.OPEN);
    return new RenewalAssessor(file, engine, day, anyone -> review)
        .onStatement(List.of(who))
        .get(0);
  }

  private boolean wasAsked(RequestedItem item) {
    return check.requestId() != null
        && renewalFile
            .lastRequest(item.person(), item.kind())
            .filter(request -> !request.askedOn().isBefore(check.startedOn()))
            .isPresent();
  }

  private Result overtaken() {
    return new Result(check.ended(InterimCheck.Status.OVERTAKEN, actor.today()), List.of());
  }

  private Result ask(Assessment assessment) {
    return new Result(
        check,
        List.of(new Act.Store(assessment.weighing().decision(engine, actor))),
        EngagementFindings.described(assessment.needs(), assessment),
        EngagementFindings.monthsNeeded(assessment).orElse(null));
  }

  /** A person whom the data clears gets no letter, unless their group changes. */
  private Result clear(Assessment assessment) {
    Decision decision = assessment.weighing().decision(engine, actor);
    Member after = assessment.withGains(assessment.remaining(nextMonth(), decision.id())).member();
    boolean changed = !after.timeline().equals(member.timeline());
    var acts =
        new ArrayList<Act>(
            List.of(
                new Act.Store(decision),
                new Act.Note(
                    "engagement.checked",
                    member.name().full() + " passed the check of community engagement.")));
    if (changed) {
      acts.add(new Act.Grant(after.edit().lastResult(LastResult.of(assessment.result())).done()));
    }
    if (changed || schedule.cureOverOn(check).isPresent()) {
      MemberResult.Result word =
          changed ? MemberResult.Result.CHANGED : MemberResult.Result.CONTINUES;
      acts.add(
          new Act.Announce(
              decision.id(),
              List.of(
                  MemberNews.of(member.ref(), word, assessment.result().grounds(), actor.today())),
              null,
              null));
    }
    return new Result(check.ended(InterimCheck.Status.CLEARED, actor.today()), acts);
  }

  private Result close(Assessment assessment) {
    if (assessment.awaitsOtherGroups()) {
      return new Result(check, List.of(assessment.awaitOtherGroups(false)));
    }
    Decision decision = assessment.weighing().decision(engine, actor);
    Ending ending =
        Ending.leaving(
            member.ref(),
            assessment.result().grounds(),
            assessment.remaining(nextMonth(), decision.id()));
    var periods = new SpendDownPeriods(renewalFile.spendDowns());
    Excess excess = assessment.result().spendDown();
    if (excess != null) {
      periods.openAfterClosure(
          member,
          excess,
          ClosureProposal.noticeIn(renewalFile.policy(), null).lastCoveredDay(actor.today()),
          renewalFile.policy());
    }
    var closure = ClosureProposal.of(ClosureReason.ENGAGEMENT_NOT_SHOWN, List.of(ending), null);
    return new Result(
        check.ended(InterimCheck.Status.FAILED, actor.today()),
        List.of(
            new Act.Store(decision),
            new Act.KeepSpendDowns(periods.changed()),
            new Act.Announce(decision.id(), List.of(), null, closure)));
  }

  private LocalDate nextMonth() {
    return YearMonth.from(actor.today()).plusMonths(1).atDay(1);
  }
}
