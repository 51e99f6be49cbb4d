package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.ApplicationsEnded;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.spenddown.SpendDownsOpened;
import org.casewell.events.CaseDecided;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Outcome;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.RenewalSettings;
import org.jspecify.annotations.Nullable;

/**
 * Decides the time since a closure for paperwork month by month: 42 CFR 435.916(a)(3)(iii). The
 * caller holds the case's lock.
 */
@Singleton
class ReconsiderGap {
  private final PolicyEngines engines;
  private final CaseRepository cases;
  private final RenewalFileLoader renewalFiles;
  private final AdvanceRenewals advanceRenewals;
  private final RenewalRepository renewals;
  private final MemberRepository members;
  private final CoverageTimeline timeline;
  private final ReinstateCoverage reinstateCoverage;
  private final SpendDownPeriods spendDownPeriods;
  private final RequestInformation requestInformation;
  private final HouseholdLetters letters;
  private final CaseJournal journal;
  private final ClosureRepository closures;
  private final AnnounceDecision announceDecision;
  private final Event<SpendDownsOpened> opened;

  ReconsiderGap(
      PolicyEngines engines,
      CaseRepository cases,
      RenewalFileLoader renewalFiles,
      AdvanceRenewals advanceRenewals,
      RenewalRepository renewals,
      MemberRepository members,
      CoverageTimeline timeline,
      ReinstateCoverage reinstateCoverage,
      SpendDownPeriods spendDownPeriods,
      RequestInformation requestInformation,
      HouseholdLetters letters,
      CaseJournal journal,
      ClosureRepository closures,
      AnnounceDecision announceDecision,
      Event<SpendDownsOpened> opened) {
    this.engines = engines;
    this.cases = cases;
    this.renewalFiles = renewalFiles;
    this.advanceRenewals = advanceRenewals;
    this.renewals = renewals;
    this.members = members;
    this.timeline = timeline;
    this.reinstateCoverage = reinstateCoverage;
    this.spendDownPeriods = spendDownPeriods;
    this.requestInformation = requestInformation;
    this.letters = letters;
    this.journal = journal;
    this.closures = closures;
    this.announceDecision = announceDecision;
    this.opened = opened;
  }

  /** For a late form or answer. Gives what to tell the member, if anything is decided. */
  Optional<MemberNews> reconsider(
      RenewalFile renewalFile, Member member, CoverageGap gap, Actor actor) {
    List<Assessment> months =
        months(renewalFile, member, gap, Dates.later(actor.today(), gap.firstDayLost()));
    Assessment last = months.get(months.size() - 1);
    if (last.result().outcome() == Outcome.NEEDS_INFORMATION) {
      if (!last.needs().isEmpty()) {
        requestInformation.send(renewalFile.file(), last.needs(), null, actor);
      }
      return grantDecided(renewalFile.file(), member, months, gap, actor);
    }
    UUID decision = grant(renewalFile.file(), months, true, actor);
    int run = months.size() - 1;
    while (run > 0 && isCovered(months.get(run - 1))) {
      run--;
    }
    boolean unbroken = months.stream().allMatch(month -> givesBack(month, gap));
    if (unbroken) {
      reinstateCoverage.overrule(renewalFile.file(), gap.closure(), member.ref(), actor);
    }
    if (isCovered(last)) {
      // An answer between renewals does not lengthen the period that it restores.
      boolean samePeriod = unbroken && gap.renewal() == null;
      members.renew(
          member,
          samePeriod ? member.renewalDue() : months.get(run).award().renewalDue(),
          LastResult.of(last.result()),
          List.of());
    }
    if (!gap.firstDayLost().isAfter(actor.today())) {
      members.setStage(member, Stage.DECIDED);
      Optional.ofNullable(last.result().spendDown())
          .ifPresent(excess -> spendDownPeriods.open(member, excess));
    }
    if (!unbroken || gap.renewal() != null) {
      conclude(
          gap,
          member,
          isCovered(last),
          isCovered(last) ? months.get(run).facts().date() : null,
          decision,
          actor);
    }
    journal.record(
        renewalFile.file(),
        "renewal.reconsidered",
        member.name().full()
            + (gap.renewal() == null ? "'s late answer" : "'s late form")
            + " was decided for each month from "
            + gap.firstDayLost()
            + ".",
        actor);
    MemberResult.Result word =
        isCovered(last)
            ? MemberResult.Result.RENEWED
            : months.stream().anyMatch(ReconsiderGap::isCovered)
                ? MemberResult.Result.APPROVED_PAST_MONTHS
                : MemberResult.Result.DENIED;
    return Optional.of(
        new MemberNews(
            member.ref(),
            word,
            last.result().grounds(),
            gap.closure().lastCoveredDay(),
            List.of(),
            earlier(months.subList(0, months.size() - 1))));
  }

  /** The months that need nothing more are given while a fact for the others is asked for. */
  private Optional<MemberNews> grantDecided(
      CaseFile file, Member member, List<Assessment> months, CoverageGap gap, Actor actor) {
    List<Assessment> owed =
        months.stream()
            .filter(
                month -> isCovered(month) && member.timeline().on(month.facts().date()).isEmpty())
            .toList();
    if (owed.isEmpty()) {
      return Optional.empty();
    }
    grant(file, owed, false, actor);
    return Optional.of(
        MemberNews.of(
            member.ref(),
            MemberResult.Result.APPROVED_PAST_MONTHS,
            owed.get(0).result().grounds(),
            gap.firstDayLost()));
  }

  /**
   * Where a new application counts as a late packet, the months before it are decided on its facts,
   * whichever case it is on.
   */
  void fillGap(@Observes ApplicationsEnded ended) {
    CaseFile file = ended.file();
    Actor actor = ended.actor();
    if (!file.policy().get(RenewalSettings.APPLICATION_COUNTS)) {
      return;
    }
    var news = new ArrayList<MemberNews>();
    for (Member member : ended.members()) {
      for (RenewalFile old : renewalFiles.ofAll(cases.of(member.id()), actor)) {
        Member closed = old.file().memberWho(member.id());
        Optional<CoverageGap> gap = CoverageGap.before(member.appliedOn(), closed, old);
        if (gap.isPresent()
            && old.file().state() == file.state()
            && member.stage() == Stage.DECIDED) {
          fill(file, member, gap.get(), closed, actor).ifPresent(news::add);
          break;
        }
      }
    }
    if (!news.isEmpty()) {
      journal.record(
          file,
          "renewal.reconsidered",
          "The new application was also decided for the months since coverage ended.",
          actor);
      letters.send(
          file.id(),
          words ->
              new CaseDecided(
                  words.household(),
                  UUID.randomUUID(),
                  UUID.randomUUID(),
                  null,
                  words.results(LetterContent.of(news))),
          actor);
      if (news.stream()
          .flatMap(item -> item.earlierMonths().stream())
          .anyMatch(month -> month.result().spendDown() != null)) {
        opened.fire(new SpendDownsOpened(file.id(), actor));
      }
    }
  }

  /** {@code closed} is the same person as the closure's case has them. */
  private Optional<MemberNews> fill(
      CaseFile file, Member member, CoverageGap gap, Member closed, Actor actor) {
    LocalDate before = YearMonth.from(member.appliedOn()).atDay(1).minusDays(1);
    List<Assessment> months = months(renewalFiles.of(file.id(), actor), member, gap, before);
    UUID decision = months.isEmpty() ? null : grant(file, months, false, actor);
    conclude(gap, closed, member.hasOngoingCoverage(), null, decision, actor);
    if (months.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        announceDecision.withSpendDowns(
            member,
            new MemberNews(
                member.ref(),
                months.stream().anyMatch(ReconsiderGap::isCovered)
                    ? MemberResult.Result.APPROVED_PAST_MONTHS
                    : MemberResult.Result.DENIED,
                months.get(months.size() - 1).result().grounds(),
                gap.firstDayLost(),
                List.of(),
                earlier(months))));
  }

  /** Records that a gap has been decided, so that it is not decided twice. */
  private void conclude(
      CoverageGap gap,
      Member closed,
      boolean covered,
      @Nullable LocalDate newPeriod,
      @Nullable UUID decision,
      Actor actor) {
    Renewal renewal = gap.renewal();
    if (renewal == null) {
      closures.replace(
          closures.get(closed.caseId(), gap.closure().id()).reconsideredFor(closed.ref()));
    } else {
      renewals.replace(
          renewal.ended(
              covered ? RenewalStatus.RENEWED_BY_FORM : RenewalStatus.CLOSED_INELIGIBLE,
              actor.today(),
              newPeriod,
              decision));
    }
  }

  /** Each month is tried on its first day, and failing that on its last. */
  private List<Assessment> months(
      RenewalFile renewalFile, Member member, CoverageGap gap, LocalDate through) {
    Review review = gap.review(member, renewalFile);
    Function<LocalDate, Assessment> on =
        day ->
            new RenewalAssessor(renewalFile, engines.current(), day, who -> review)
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
              // The present month also says whether coverage goes on, so its latest facts come
              // first.
              return isCovered(atStart)
                      && !(last.equals(renewalFile.today()) && !isCovered(on.apply(last)))
                  ? atStart
                  : on.apply(last);
            })
        .toList();
  }

  /** Gives the last month's decision. */
  private UUID grant(CaseFile file, List<Assessment> months, boolean goesOn, Actor actor) {
    var granted = new ArrayList<Holding>();
    UUID decision = null;
    Member member = months.get(0).member();
    for (Assessment month : months) {
      decision = requireNonNull(advanceRenewals.store(List.of(month), actor).get(member.ref()));
      YearMonth of = YearMonth.from(month.facts().date());
      boolean open = goesOn && month.equals(months.get(months.size() - 1));
      for (CoveredDays days : month.award().coverage()) {
        granted.add(
            new Holding(
                days.over(of.atDay(1), open ? null : of.atEndOfMonth()), file.id(), decision));
      }
    }
    timeline.edit(member.id(), file.state(), held -> held.grantAll(granted), actor);
    spendDownPeriods.openEarlier(
        member, earlier(goesOn ? months.subList(0, months.size() - 1) : months));
    return requireNonNull(decision);
  }

  private static boolean isCovered(Assessment month) {
    return !month.award().coverage().isEmpty();
  }

  private static boolean givesBack(Assessment month, CoverageGap gap) {
    return gap.closure().endings().stream()
        .filter(ending -> ending.ref().equals(month.member().ref()))
        .flatMap(ending -> ending.daysEnded().stream())
        .allMatch(
            taken ->
                month.award().coverage().stream()
                    .anyMatch(given -> given.program().isAsGoodAs(taken.days().program())));
  }

  private static List<Award.EarlierMonth> earlier(List<Assessment> months) {
    return months.stream()
        .map(
            month ->
                new Award.EarlierMonth(
                    YearMonth.from(month.facts().date()), isCovered(month), month.result()))
        .toList();
  }
}
