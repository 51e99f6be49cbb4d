package org.casewell.eligibility.renewal;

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
import org.casewell.eligibility.cases.ApplicationsEnded;
import org.casewell.eligibility.cases.CaseFile;
import org.casewell.eligibility.cases.Cases;
import org.casewell.eligibility.cases.Journal;
import org.casewell.eligibility.cases.LastResult;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.cases.Members;
import org.casewell.eligibility.cases.PastDays;
import org.casewell.eligibility.cases.Stage;
import org.casewell.eligibility.closure.Closures;
import org.casewell.eligibility.closure.Lifting;
import org.casewell.eligibility.coverage.CoverageTimeline;
import org.casewell.eligibility.coverage.Holding;
import org.casewell.eligibility.decision.Announcing;
import org.casewell.eligibility.letters.Correspondence;
import org.casewell.eligibility.letters.Message;
import org.casewell.eligibility.letters.News;
import org.casewell.eligibility.policy.Engines;
import org.casewell.eligibility.requests.Asking;
import org.casewell.eligibility.spenddown.Opening;
import org.casewell.eligibility.spenddown.SpendDownsOpened;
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
class Reconsidering {
  private final Engines engines;
  private final Cases cases;
  private final Dossiers dossiers;
  private final Renewing renewing;
  private final Renewals renewals;
  private final Members members;
  private final CoverageTimeline timeline;
  private final Lifting lifting;
  private final Opening opening;
  private final Asking asking;
  private final Correspondence correspondence;
  private final Journal journal;
  private final Closures closures;
  private final Announcing announcing;
  private final Event<SpendDownsOpened> opened;

  Reconsidering(
      Engines engines,
      Cases cases,
      Dossiers dossiers,
      Renewing renewing,
      Renewals renewals,
      Members members,
      CoverageTimeline timeline,
      Lifting lifting,
      Opening opening,
      Asking asking,
      Correspondence correspondence,
      Journal journal,
      Closures closures,
      Announcing announcing,
      Event<SpendDownsOpened> opened) {
    this.engines = engines;
    this.cases = cases;
    this.dossiers = dossiers;
    this.renewing = renewing;
    this.renewals = renewals;
    this.members = members;
    this.timeline = timeline;
    this.lifting = lifting;
    this.opening = opening;
    this.asking = asking;
    this.correspondence = correspondence;
    this.journal = journal;
    this.closures = closures;
    this.announcing = announcing;
    this.opened = opened;
  }

  /** For a late form or answer. Gives what to tell the member, if anything is decided. */
  Optional<News> reconsider(Dossier dossier, Member member, Gap gap, Actor actor) {
    List<Assessment> months =
        months(dossier, member, gap, PastDays.later(actor.today(), gap.firstDayLost()));
    Assessment last = months.get(months.size() - 1);
    if (last.result().outcome() == Outcome.NEEDS_INFORMATION) {
      if (!last.needs().isEmpty()) {
        asking.send(dossier.file(), last.needs(), null, actor);
      }
      return grantDecided(dossier.file(), member, months, gap, actor);
    }
    UUID decision = grant(dossier.file(), months, true, actor);
    int run = months.size() - 1;
    while (run > 0 && isCovered(months.get(run - 1))) {
      run--;
    }
    boolean unbroken = months.stream().allMatch(month -> givesBack(month, gap));
    if (unbroken) {
      lifting.overrule(dossier.file(), gap.closure(), member.ref(), actor);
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
          .ifPresent(excess -> opening.open(member, excess));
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
        dossier.file(),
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
            : months.stream().anyMatch(Reconsidering::isCovered)
                ? MemberResult.Result.APPROVED_PAST_MONTHS
                : MemberResult.Result.DENIED;
    return Optional.of(
        new News(
            member.ref(),
            word,
            last.result().grounds(),
            gap.closure().lastCoveredDay(),
            List.of(),
            earlier(months.subList(0, months.size() - 1))));
  }

  /** The months that need nothing more are given while a fact for the others is asked for. */
  private Optional<News> grantDecided(
      CaseFile file, Member member, List<Assessment> months, Gap gap, Actor actor) {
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
        News.of(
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
    var news = new ArrayList<News>();
    for (Member member : ended.members()) {
      for (Dossier old : dossiers.ofAll(cases.of(member.id()), actor)) {
        Member closed = old.file().memberWho(member.id());
        Optional<Gap> gap = Gap.before(member.appliedOn(), closed, old);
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
      correspondence.send(
          file.id(),
          words ->
              new CaseDecided(
                  words.household(),
                  UUID.randomUUID(),
                  UUID.randomUUID(),
                  null,
                  words.results(Message.of(news))),
          actor);
      if (news.stream()
          .flatMap(item -> item.earlierMonths().stream())
          .anyMatch(month -> month.result().spendDown() != null)) {
        opened.fire(new SpendDownsOpened(file.id(), actor));
      }
    }
  }

  /** {@code closed} is the same person as the closure's case has them. */
  private Optional<News> fill(CaseFile file, Member member, Gap gap, Member closed, Actor actor) {
    LocalDate before = YearMonth.from(member.appliedOn()).atDay(1).minusDays(1);
    List<Assessment> months = months(dossiers.of(file.id(), actor), member, gap, before);
    UUID decision = months.isEmpty() ? null : grant(file, months, false, actor);
    conclude(gap, closed, member.hasOngoingCoverage(), null, decision, actor);
    if (months.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        announcing.withSpendDowns(
            member,
            new News(
                member.ref(),
                months.stream().anyMatch(Reconsidering::isCovered)
                    ? MemberResult.Result.APPROVED_PAST_MONTHS
                    : MemberResult.Result.DENIED,
                months.get(months.size() - 1).result().grounds(),
                gap.firstDayLost(),
                List.of(),
                earlier(months))));
  }

  /** Records that a gap has been decided, so that it is not decided twice. */
  private void conclude(
      Gap gap,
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
  private List<Assessment> months(Dossier dossier, Member member, Gap gap, LocalDate through) {
    Review review = gap.review(member, dossier);
    Function<LocalDate, Assessment> on =
        day ->
            new Assessor(dossier, engines.current(), day, who -> review)
                .onStatement(List.of(member))
                .get(0);
    return Stream.iterate(
            gap.firstDayLost(),
            first -> !first.isAfter(through),
            first -> YearMonth.from(first).plusMonths(1).atDay(1))
        .map(
            first -> {
              Assessment atStart = on.apply(first);
              LocalDate last = PastDays.earlier(YearMonth.from(first).atEndOfMonth(), through);
              // The present month also says whether coverage goes on, so its latest facts come
              // first.
              return isCovered(atStart)
                      && !(last.equals(dossier.today()) && !isCovered(on.apply(last)))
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
      decision = requireNonNull(renewing.store(List.of(month), actor).get(member.ref()));
      YearMonth of = YearMonth.from(month.facts().date());
      boolean open = goesOn && month.equals(months.get(months.size() - 1));
      for (CoveredDays days : month.award().coverage()) {
        granted.add(
            new Holding(
                days.over(of.atDay(1), open ? null : of.atEndOfMonth()), file.id(), decision));
      }
    }
    timeline.edit(member.id(), file.state(), held -> held.grantAll(granted), actor);
    opening.openEarlier(member, earlier(goesOn ? months.subList(0, months.size() - 1) : months));
    return requireNonNull(decision);
  }

  private static boolean isCovered(Assessment month) {
    return !month.award().coverage().isEmpty();
  }

  private static boolean givesBack(Assessment month, Gap gap) {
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
