package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberEdit;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Engine;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Review;
import org.jspecify.annotations.Nullable;

/** Decides a {@link CoverageGap} month by month: 42 CFR 435.916(a)(3)(iii). Stores nothing. */
final class GapPlan {
  /**
   * What comes of one member's gap.
   *
   * @param news what to tell the member; null when nothing is decided
   * @param decided how to record that the gap has been decided; null while it stays open
   */
  record Result(List<Act> acts, @Nullable MemberNews news, @Nullable Decided decided) {
    boolean givesAllBack() {
      return acts.stream().anyMatch(Act.Supersede.class::isInstance);
    }
  }

  /**
   * Whether the member is covered again, from which day a new period runs, and by which decision.
   */
  record Decided(boolean covered, @Nullable LocalDate newPeriod, @Nullable UUID decisionId) {}

  private final RenewalFile renewalFile;
  private final Member member;
  private final CoverageGap gap;
  private final Engine engine;
  private final Actor actor;
  private final SpendDownPeriods periods;
  private final List<Act> acts = new ArrayList<>();
  private Timeline timeline;
  private @Nullable UUID lastDecision;

  private GapPlan(
      RenewalFile renewalFile, Member member, CoverageGap gap, Engine engine, Actor actor) {
    this.renewalFile = renewalFile;
    this.member = member;
    this.gap = gap;
    this.engine = engine;
    this.actor = actor;
    this.periods = new SpendDownPeriods(renewalFile.spendDowns());
    this.timeline = member.timeline();
  }

  /**
   * For a late form or answer: every month up to this one, which also says whether coverage goes
   * on.
   */
  static Result toToday(
      RenewalFile renewalFile, Member member, CoverageGap gap, Engine engine, Actor actor) {
    var plan = new GapPlan(renewalFile, member, gap, engine, actor);
    Optional<LateEngagementAnswer> answer = LateEngagementAnswer.to(gap, member, renewalFile);
    Review usual = gap.review(member, renewalFile);
    List<Assessment> months =
        plan.months(
            Dates.later(actor.today(), gap.firstDayLost()),
            day -> answer.map(late -> late.reviewOn(day, actor.today())).orElse(usual));
    Assessment last = months.get(months.size() - 1);
    return last.lacksFacts()
        ? plan.askFor(EngagementFindings.described(last.needs(), last), months)
        : plan.decide(months, last);
  }

  /** For a new application that counts as a late form: the months before its own. */
  static Result toApplication(
      RenewalFile renewalFile, Member member, CoverageGap gap, Engine engine, Actor actor) {
    var plan = new GapPlan(renewalFile, member, gap, engine, actor);
    List<Assessment> months =
        plan.months(
            YearMonth.from(member.appliedOn()).atDay(1).minusDays(1),
            day ->
                gap.isForEngagement()
                    ? LateEngagementAnswer.asApplicationOf(day)
                    : gap.review(member, renewalFile));
    plan.grantPast(months);
    MemberNews news =
        months.isEmpty()
            ? null
            : plan.news(
                wordForPast(months), months.get(months.size() - 1), gap.firstDayLost(), months);
    return plan.result(news, new Decided(member.hasOngoingCoverage(), null, plan.lastDecision));
  }

  /** The months that need nothing more are given while a fact for the others is asked for. */
  private Result askFor(List<RequestedItem> needs, List<Assessment> months) {
    if (!needs.isEmpty()) {
      acts.add(new Act.Ask(needs));
    }
    List<Assessment> owed =
        months.stream()
            .filter(month -> isCovered(month) && member.timeline().on(month.day()).isEmpty())
            .toList();
    grantPast(owed);
    MemberNews news =
        owed.isEmpty() ? null : news(wordForPast(owed), owed.get(0), gap.firstDayLost(), List.of());
    return result(news, null);
  }

  private Result decide(List<Assessment> months, Assessment last) {
    List<Assessment> past = months.subList(0, months.size() - 1);
    grantPast(past);
    grant(last, null);
    int first = past.size();
    while (first > 0 && isCovered(months.get(first - 1))) {
      first--;
    }
    Assessment periodStart = months.get(first);
    boolean covered = isCovered(last);
    boolean unbroken = months.stream().allMatch(this::givesBackAll);
    // An answer between renewals does not lengthen the period that it restores.
    boolean samePeriod = unbroken && gap.renewal() == null;
    MemberEdit after = member.edit();
    if (covered) {
      after.renewalDue(samePeriod ? member.renewalDue() : periodStart.award().renewalDue());
      after.lastResult(LastResult.of(last.result())).extension(last.member().extension());
      last.relativesExtended(renewalFile.file()).forEach(kin -> acts.add(new Act.Grant(kin)));
    }
    if (!gap.firstDayLost().isAfter(actor.today())) {
      after.stage(Stage.DECIDED);
      Optional.ofNullable(last.result().spendDown()).ifPresent(one -> periods.open(member, one));
    }
    acts.add(new Act.Grant(after.timeline(timeline).done()));
    if (unbroken) {
      acts.add(new Act.Supersede(gap.closure().id(), Set.of(member.ref())));
    }
    acts.add(new Act.KeepSpendDowns(periods.changed()));
    String what = member.name().full() + "'s late " + (gap.renewal() == null ? "answer" : "form");
    String note = what + " was decided for each month from " + gap.firstDayLost() + ".";
    acts.add(new Act.Note("renewal.reconsidered", note));

    MemberResult.Result word = covered ? wordForCovered(last, first == 0) : wordForPast(months);
    LocalDate from =
        covered && first > 0
            ? gap.firstDayLost()
            : Dates.earlier(gap.closure().lastCoveredDay(), actor.today());
    MemberNews news = news(word, last, from, past);
    var decided = new Decided(covered, covered ? periodStart.day() : null, lastDecision);
    return new Result(acts, news, samePeriod ? null : decided);
  }

  private MemberNews news(
      MemberResult.Result word, Assessment main, LocalDate from, List<Assessment> past) {
    return new MemberNews(
        member.ref(), word, main.result().grounds(), from, List.of(), earlier(past));
  }

  /** The result of a plan that gives past months only. */
  private Result result(@Nullable MemberNews news, @Nullable Decided decided) {
    acts.add(new Act.Grant(member.edit().timeline(timeline).done()));
    acts.add(new Act.KeepSpendDowns(periods.changed()));
    return new Result(acts, news, decided);
  }

  /**
   * Each month is tried on its first day, and failing that on its last. The present month also says
   * whether coverage goes on, so its latest facts come first.
   */
  private List<Assessment> months(LocalDate through, Function<LocalDate, Review> reviewOn) {
    Function<LocalDate, Assessment> on =
        day ->
            new RenewalAssessor(
                    renewalFile,
                    engine,
                    day,
                    gap.closure().lastCoveredDay(),
                    who -> reviewOn.apply(day))
                .onStatement(List.of(member))
                .get(0);
    return Stream.iterate(
            gap.firstDayLost(),
            first -> !first.isAfter(through),
            first -> YearMonth.from(first).plusMonths(1).atDay(1))
        .map(
            first -> {
              Assessment atStart = on.apply(first);
              LocalDate last = Dates.earlier(YearMonth.from(first).atEndOfMonth(), through);
              boolean stands =
                  isCovered(atStart)
                      && (!last.equals(actor.today()) || givesTheSame(atStart, on.apply(last)));
              return stands ? atStart : on.apply(last);
            })
        .toList();
  }

  private static boolean givesTheSame(Assessment one, Assessment other) {
    return one.result().outcome() == other.result().outcome()
        && one.result().group() == other.result().group()
        && one.result().medicareSavings() == other.result().medicareSavings();
  }

  private void grantPast(List<Assessment> months) {
    months.forEach(month -> grant(month, YearMonth.from(month.day()).atEndOfMonth()));
    periods.openEarlier(member, earlier(months));
  }

  private void grant(Assessment month, @Nullable LocalDate lastDay) {
    Decision decision = month.weighing().decision(engine, actor);
    acts.add(new Act.Store(decision));
    lastDecision = decision.id();
    for (CoveredDays days : month.award().coverage()) {
      LocalDate first = Dates.later(month.day().withDayOfMonth(1), earliestStartOf(days));
      if (lastDay == null || !first.isAfter(lastDay)) {
        timeline =
            timeline.grant(new Holding(days.over(first, lastDay), member.caseId(), decision.id()));
      }
    }
  }

  /** QMB that the closure took comes back with no gap. New QMB is never retroactive. */
  private LocalDate earliestStartOf(CoveredDays days) {
    boolean newQmb =
        days.program() == CoverageProgram.QMB
            && member.timeline().days().stream()
                .noneMatch(
                    held ->
                        held.program() == CoverageProgram.QMB
                            && held.reaches(gap.closure().lastCoveredDay()));
    return newQmb ? QmbStart.afterDecisionOn(actor.today()) : LocalDate.MIN;
  }

  private boolean givesBackAll(Assessment month) {
    return gap.closure().endingOf(member.ref()).daysEnded().stream()
        .allMatch(taken -> month.gives(taken.days().program()));
  }

  private static boolean isCovered(Assessment month) {
    return !month.award().coverage().isEmpty();
  }

  /**
   * Only coverage that comes back for every month is a renewal. After a month without, it is a new
   * approval.
   */
  private static MemberResult.Result wordForCovered(Assessment last, boolean everyMonth) {
    if (everyMonth) {
      return MemberResult.Result.RENEWED;
    }
    return CoverageProgram.of(last.result()).flatMap(CoverageProgram::full).isPresent()
        ? MemberResult.Result.APPROVED
        : MemberResult.Result.APPROVED_LIMITED;
  }

  private static MemberResult.Result wordForPast(List<Assessment> months) {
    return months.stream().anyMatch(GapPlan::isCovered)
        ? MemberResult.Result.APPROVED_PAST_MONTHS
        : MemberResult.Result.DENIED;
  }

  private static List<Award.EarlierMonth> earlier(List<Assessment> months) {
    return months.stream()
        .map(
            month ->
                new Award.EarlierMonth(
                    YearMonth.from(month.day()), isCovered(month), month.result()))
        .toList();
  }
}
