package org.casewell.eligibility.deciding.weighing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.letters.OutreachRules;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Engine;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.nonmagi.Excess;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Works out all that deciding a case's applications and changes calls for: coverage, spend-downs,
 * closures, questions and the letter. Stores nothing.
 */
public final class DecisionPlan {
  private final CaseFile file;
  private final List<Closure> closures;
  private final SpendDownPeriods periods;
  private final LocalDate today;
  private final IncomeCheck incomeCheck;
  private final DaysToDecide days;
  private final List<Act> acts = new ArrayList<>();

  /**
   * {@code appliedLast} tells whether a member whom another case covers applied here after they
   * applied there.
   */
  public DecisionPlan(
      CaseFile file,
      List<Closure> closures,
      List<SpendDown> spendDowns,
      DecisionRequest request,
      Predicate<Member> appliedLast,
      IncomeCheck incomeCheck,
      Engine engine,
      Actor actor) {
    this.file = file;
    this.closures = closures;
    this.periods = new SpendDownPeriods(spendDowns);
    this.today = actor.today();
    this.incomeCheck = incomeCheck;
    this.days = new DaysToDecide(file, engine, request, appliedLast, incomeCheck, actor);
    decision().ifPresent(this::plan);
  }

  /** The decision of the last day; none when there is nobody to decide. */
  public Optional<Decision> decision() {
    return days.decisions.stream().reduce((earlier, later) -> later);
  }

  public List<Act> acts() {
    return List.copyOf(acts);
  }

  private void plan(Decision decision) {
    LocalDate asOf = decision.facts().date();
    // Iowa's rule, for every state: a change of category starts with the next month.
    LocalDate changeDay = Dates.later(YearMonth.from(today).plusMonths(1).atDay(1), asOf);
    LocalDate notBefore = asOf.isAfter(today) ? asOf.minusDays(1) : null;
    LocalDate lastCoveredDay =
        ClosureProposal.noticeIn(file.policy(), notBefore).lastCoveredDay(today);
    var all = new ArrayList<MemberOutcome>();
    for (DaysToDecide.Conclusion conclusion : days.conclusions.values()) {
      Member member = file.member(conclusion.last().member().ref());
      boolean spared =
          isContested(member) || days.qualifiesAgainOn(lastCoveredDay.plusDays(1), conclusion);
      all.add(
          MemberOutcome.of(member, conclusion, isUnderReview(member), spared, changeDay)
              .alsoBecause(days.failedAtAge65(lastCoveredDay.plusDays(1), conclusion)));
    }
    days.decisions.forEach(one -> acts.add(new Act.Store(one)));
    all.forEach(this::grant);
    acts.add(
        new Act.Note(
            "case.decided",
            all.stream()
                .map(one -> one.before().name().full() + " " + one.result().outcome())
                .collect(joining(", ", "Decided as of " + asOf + ": ", "."))));
    List<MemberOutcome> reviewed = all.stream().filter(one -> isUnderReview(one.before())).toList();
    var earlier = new EarlierClosures(closures, reviewed, today);
    acts.addAll(earlier.superseded);

    Set<String> spending =
        reviewed.stream()
            .filter(one -> keepSpendDowns(one, asOf, lastCoveredDay))
            .map(one -> one.before().ref())
            .collect(toSet());
    acts.add(new Act.KeepSpendDowns(periods.changed()));
    acts.add(letter(decision, all, earlier, spending, notBefore));
  }

  /** Whether this member's coverage is in question. Without a reason to look again, it is not. */
  private boolean isUnderReview(Member member) {
    return days.reviews || member.stage() == Stage.PENDING;
  }

  private boolean isContested(Member member) {
    return Closure.looming(closures, member, today).stream()
        .anyMatch(
            closure ->
                closure.status() == ClosureStatus.UNDER_APPEAL
                    || closure.reason() == ClosureReason.SANCTION);
  }

  private void grant(MemberOutcome memberOutcome) {
    Member member = memberOutcome.before();
    String who = member.name().full();
    acts.add(new Act.Grant(memberOutcome.after()));
    CaseId holder = member.timeline().ongoing().map(Holding::caseId).orElse(file.id());
    if (!holder.equals(file.id())
        && !file.reviewDays().isEmpty()
        && memberOutcome.result().outcome() == Outcome.INELIGIBLE
        && !member.facts().livesElsewhere()) {
      String text =
          "%s does not qualify on the facts of case %s. See which facts are true."
              .formatted(who, file.caseNumber());
      acts.add(new Act.RaiseTask(holder, TaskKind.REVIEW_BY_HAND, member.id(), today, text));
    }
    if (memberOutcome.awaitsOtherGroups()) {
      acts.add(memberOutcome.assessment().awaitOtherGroups(true));
    }
    memberOutcome.assessment().mootOtherGroups().ifPresent(acts::add);
    if (memberOutcome.leftToWorker()) {
      String text =
          "The engine's rules no longer cover "
              + who
              + ". Coverage goes on until a manual decision.";
      acts.add(new Act.RaiseTask(file.id(), TaskKind.REVIEW_BY_HAND, member.ref(), today, text));
    }
  }

  /** A decision that says nothing new sends no letter. */
  private Act letter(
      Decision decision,
      List<MemberOutcome> all,
      EarlierClosures earlier,
      Set<String> spending,
      @Nullable LocalDate notBefore) {
    boolean acknowledges =
        !file.reviewDays().isEmpty()
            && (file.policy().get(Procedures.NOTICE_WHEN_SAME)
                || all.stream().anyMatch(one -> OutreachRules.isOwed(one.after(), file.policy())));
    boolean isNews =
        acknowledges
            || !earlier.superseded.isEmpty()
            || !earlier.endings.isEmpty()
            || !spending.isEmpty()
            || all.stream().anyMatch(MemberOutcome::isNews)
            || !all.stream()
                .flatMap(one -> one.assessment().unverified().stream())
                .allMatch(incomeCheck::isAsked);
    var needs = new ArrayList<RequestedItem>();
    var news = new ArrayList<MemberNews>();
    for (MemberOutcome one : all) {
      MemberNews told = one.news(today, spending.contains(one.before().ref())).orElse(null);
      if (told != null) {
        needs.addAll(RequestedItem.neededBy(one.result()));
        one.assessment().unverified().stream()
            .filter(item -> !needs.contains(item))
            .forEach(needs::add);
        // Someone whose closure is under way has had their letter, and hears only of what is new.
        boolean applicant = one.before().stage() == Stage.PENDING;
        boolean hasMore =
            one.isNews()
                && !one.assessment().lacksFacts()
                && !Closure.awaitingNotice(closures).contains(one.before().ref());
        if (isNews && (applicant || hasMore || !earlier.stillLoomOver(one.before()))) {
          news.add(told);
        }
      }
    }
    var closure = ClosureProposal.of(ClosureReason.NO_LONGER_ELIGIBLE, earlier.endings, notBefore);
    List<RequestedItem> asked = isNews || needs.isEmpty() ? needs : null;
    return new Act.Announce(decision.id(), news, asked, earlier.endings.isEmpty() ? null : closure);
  }

  /**
   * Brings the member's spend-downs into line, and tells whether there is one that they have not
   * been told of.
   */
  private boolean keepSpendDowns(
      MemberOutcome memberOutcome, LocalDate asOf, LocalDate lastCoveredDay) {
    Member member = memberOutcome.before();
    PersonResult result = memberOutcome.result();
    boolean opened =
        member.stage() == Stage.PENDING
            && periods.openEarlier(member, memberOutcome.first().earlierMonths());
    Excess excess = result.spendDown();
    Optional<Holding> medicaid =
        memberOutcome
            .timeline()
            .ongoing()
            .filter(held -> held.days().program() == CoverageProgram.MEDICAID);
    if (excess == null) {
      medicaid
          .filter(held -> result.eligible())
          .ifPresent(held -> periods.endBefore(member, held.days().start()));
      if (result.outcome() == Outcome.INELIGIBLE
          && !memberOutcome.assessment().found(Finding.SPEND_DOWN_BY_HAND)) {
        periods.endComputedBefore(member, YearMonth.from(asOf).atDay(1));
      }
      return opened;
    }
    if (medicaid.isEmpty()) {
      LocalDate closed =
          member
              .coverage()
              .on(excess.start())
              .filter(held -> held.days().category() != Category.MEDICALLY_NEEDY)
              .map(held -> held.days().end())
              .orElse(null);
      return (closed == null
              ? periods.open(member, excess)
              : periods.openAfterClosure(member, excess, closed, file.policy()))
          || opened;
    }
    return (memberOutcome.ending() != null
            && periods.openAfterClosure(member, excess, lastCoveredDay, file.policy()))
        || opened;
  }
}
