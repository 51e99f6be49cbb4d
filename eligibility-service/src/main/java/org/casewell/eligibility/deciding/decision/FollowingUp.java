package org.casewell.eligibility.deciding.decision;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.spenddown.SpendDownsOpened;
import org.casewell.events.Inquiry;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Outcome;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.nonmagi.Excess;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;

/**
 * Brings a case's closures, spend-downs and requests into line with a stored decision, and tells
 * the household what is new. The caller holds the case's lock.
 */
@Singleton
class FollowingUp {
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final RequestInformation requestInformation;
  private final AnnounceDecision announceDecision;
  private final SpendDownPeriods spendDownPeriods;
  private final Event<SpendDownsOpened> opened;

  FollowingUp(
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      RequestInformation requestInformation,
      AnnounceDecision announceDecision,
      SpendDownPeriods spendDownPeriods,
      Event<SpendDownsOpened> opened) {
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.requestInformation = requestInformation;
    this.announceDecision = announceDecision;
    this.spendDownPeriods = spendDownPeriods;
    this.opened = opened;
  }

  void after(
      CaseFile file,
      Decision decision,
      List<Consequence> all,
      List<Consequence> reviewed,
      Actor actor) {
    List<Closure> earlier =
        closures.of(file.id()).stream()
            .filter(
                closure ->
                    closure.reason() == ClosureReason.NO_LONGER_ELIGIBLE
                        || closure.reason() == ClosureReason.PERIOD_ENDED)
            .filter(
                closure ->
                    closure.status().stands()
                        && (closure.status() != ClosureStatus.CONFIRMED
                            || !closure.lastCoveredDay().isBefore(actor.today())))
            .toList();
    var endings =
        new ArrayList<>(
            reviewed.stream().map(Consequence::ending).filter(Objects::nonNull).toList());
    boolean lifted = false;
    for (Closure closure : earlier) {
      lifted |= settle(file, closure, reviewed, endings, actor);
    }
    LocalDate asOf = decision.facts().date();
    LocalDate notBefore = asOf.isAfter(actor.today()) ? asOf.minusDays(1) : null;
    Set<String> spending =
        reviewed.stream()
            .filter(
                consequence ->
                    keepSpendDowns(
                        file,
                        consequence,
                        asOf,
                        NoticeGate.noticeOf(file, notBefore).lastCoveredDay(actor.today())))
            .map(consequence -> consequence.before().ref())
            .collect(toSet());
    Function<Consequence, Optional<MemberNews>> newsOf =
        consequence ->
            consequence.news(actor.today(), spending.contains(consequence.before().ref()));
    boolean acknowledges =
        !file.reviewDays().isEmpty() && file.policy().get(Procedures.NOTICE_WHEN_SAME);
    boolean isNews =
        lifted
            || acknowledges
            || !spending.isEmpty()
            || !endings.isEmpty()
            || all.stream().anyMatch(Consequence::isNews);
    List<RequestedItem> needed =
        all.stream()
            .filter(consequence -> newsOf.apply(consequence).isPresent())
            .flatMap(consequence -> RequestedItem.neededBy(consequence.result()).stream())
            .toList();
    Optional<Inquiry> inquiry =
        isNews || needed.isEmpty()
            ? requestInformation.forDecision(file, needed, actor)
            : Optional.empty();
    // Someone whose closure is still under way has had their letter.
    List<MemberNews> news =
        all.stream()
            .filter(
                consequence ->
                    consequence.before().stage() == Stage.PENDING
                        || closures.looming(consequence.before(), actor.today()).isEmpty())
            .flatMap(consequence -> newsOf.apply(consequence).stream())
            .toList();
    if (isNews && !(news.isEmpty() && endings.isEmpty())) {
      announceDecision.announce(
          file.id(),
          decision.id(),
          news,
          inquiry.orElse(null),
          endings.isEmpty()
              ? null
              : ClosureProposal.of(ClosureReason.NO_LONGER_ELIGIBLE, endings, notBefore),
          actor);
    }
    if (!spending.isEmpty()) {
      opened.fire(new SpendDownsOpened(file.id(), actor));
    }
  }

  /** Whether the member has a spend-down that they have not been told of. */
  private boolean keepSpendDowns(
      CaseFile file, Consequence consequence, LocalDate asOf, LocalDate lastCoveredDay) {
    Member member = consequence.before();
    boolean opened =
        member.stage() == Stage.PENDING
            && spendDownPeriods.openEarlier(
                member, consequence.conclusion().first().earlierMonths());
    Excess excess = consequence.result().spendDown();
    Optional<Holding> ongoing = consequence.timeline().ongoing();
    if (excess == null) {
      ongoing
          .filter(
              held ->
                  consequence.result().eligible()
                      && held.days().program() == CoverageProgram.MEDICAID)
          .ifPresent(held -> spendDownPeriods.endBefore(member, held.days().start()));
      if (consequence.result().outcome() == Outcome.INELIGIBLE
          && consequence.result().reasons().stream()
              .noneMatch(reason -> reason.code() == Finding.SPEND_DOWN_BY_HAND)) {
        spendDownPeriods.endComputedBefore(member, YearMonth.from(asOf).atDay(1));
      }
      return opened;
    }
    if (ongoing.filter(held -> held.days().program() == CoverageProgram.MEDICAID).isEmpty()) {
      LocalDate closed =
          member
              .coverage()
              .on(excess.start())
              .filter(held -> held.days().category() != Category.MEDICALLY_NEEDY)
              .map(held -> held.days().end())
              .orElse(null);
      return (closed == null
              ? spendDownPeriods.open(member, excess)
              : spendDownPeriods.openAfterClosure(member, excess, closed, file.policy()))
          || opened;
    }
    return (consequence.ending() != null
            && spendDownPeriods.openAfterClosure(member, excess, lastCoveredDay, file.policy()))
        || opened;
  }

  /**
   * Brings an earlier decision's closure into line with this one. Endings that it already makes are
   * taken off the list, unless its letter is still in the office and has to be written anew.
   *
   * @return whether anyone was taken out of it
   */
  private boolean settle(
      CaseFile file,
      Closure closure,
      List<Consequence> reviewed,
      List<Ending> endings,
      Actor actor) {
    var stale = new HashSet<String>();
    for (Ending old : closure.endings()) {
      reviewed.stream()
          .filter(
              consequence ->
                  consequence.before().ref().equals(old.ref())
                      && overtakes(consequence, old, closure))
          .forEach(consequence -> stale.add(old.ref()));
    }
    boolean rewrite = !stale.isEmpty() && closure.status() == ClosureStatus.AWAITING_NOTICE;
    if (rewrite) {
      closure.endings().stream()
          .filter(
              old ->
                  !stale.contains(old.ref())
                      && endings.stream().noneMatch(ending -> ending.ref().equals(old.ref())))
          .forEach(endings::add);
    } else if (closure.status() != ClosureStatus.CONFIRMED) {
      endings.removeIf(ending -> closure.ends(ending.ref()) && !stale.contains(ending.ref()));
    }
    if (!stale.isEmpty()) {
      reinstateCoverage.supersede(file, closure, rewrite ? closure.refs() : stale, actor);
    }
    return !stale.isEmpty();
  }

  private static boolean overtakes(Consequence consequence, Ending old, Closure closure) {
    if (closure.status() == ClosureStatus.CONFIRMED) {
      return consequence.qualifies()
          && old.daysEnded().stream().anyMatch(taken -> consequence.gives(taken.days().program()));
    }
    Ending ending = consequence.ending();
    if (ending != null) {
      return !ending.remainingPrograms().equals(old.remainingPrograms());
    }
    return consequence.qualifies()
        || (consequence.result().outcome() == Outcome.NEEDS_INFORMATION
            && closure.status() == ClosureStatus.AWAITING_NOTICE);
  }
}
