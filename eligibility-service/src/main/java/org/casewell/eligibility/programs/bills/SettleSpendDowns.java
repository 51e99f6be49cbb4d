package org.casewell.eligibility.programs.bills;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.spenddown.Settlement;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownLedger;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.events.Addressee;
import org.casewell.events.MemberResult;
import org.casewell.events.ProviderNotified;
import org.casewell.events.ProviderNotified.MemberShare;
import org.casewell.events.SpendDownMet;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Counts all of a case's medical bills against its spend-downs. A spend-down that is met gives
 * Medicaid, one that is no longer met ends through a closure, and the household and its providers
 * are told of each change.
 */
@Singleton
public class SettleSpendDowns {
  private final SpendDownRepository spendDowns;
  private final MedicalBillRepository bills;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final AnnounceDecision announceDecision;
  private final HouseholdLetters letters;

  SettleSpendDowns(
      SpendDownRepository spendDowns,
      MedicalBillRepository bills,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      AnnounceDecision announceDecision,
      HouseholdLetters letters) {
    this.spendDowns = spendDowns;
    this.bills = bills;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.announceDecision = announceDecision;
    this.letters = letters;
  }

  public void settle(LockedCase locked) {
    List<SpendDown> stored = spendDowns.of(locked);
    if (stored.isEmpty()) {
      return;
    }
    List<SpendDown> periods =
        stored.stream().map(one -> SpendDownPeriods.afterDeaths(one, locked.file())).toList();
    for (SpendDown after : SpendDownLedger.settle(periods, bills.of(locked))) {
      SpendDown before = spendDowns.get(locked, after.id());
      spendDowns.save(locked, after);
      if (after.metOn() != null) {
        cover(locked, before, after);
      } else if (before.metOn() != null) {
        proposeClosure(locked, after);
      }
      if (!Objects.equals(before.metOn(), after.metOn())
          || !before.firstDayShares().equals(after.firstDayShares())) {
        tell(locked, before, after);
      }
    }
  }

  private void cover(LockedCase locked, SpendDown before, SpendDown period) {
    LocalDate from = requireNonNull(period.coveredFrom());
    LocalDate metOn = requireNonNull(period.metOn());
    var days =
        new CoveredDays(CoverageProgram.MEDICAID, Category.MEDICALLY_NEEDY, from, period.end());
    Step met =
        Finding.SPEND_DOWN_MET.with(period.amount(), metOn, period.firstDayTotal(), period.end());
    boolean owesAnew =
        !metOn.equals(before.metOn())
            || period.firstDayTotal().compareTo(before.firstDayTotal()) != 0;
    var news = new ArrayList<MemberNews>();
    for (Member member :
        locked.where(
            member -> period.people().contains(member.ref()) && mayBeCovered(member, from))) {
      reinstateCoverage.supersede(
          locked, member, closure -> closure.reason() == ClosureReason.SPEND_DOWN_NOT_MET);
      // Days that a closure took stay uncovered when later bills meet the period again.
      boolean metAnew =
          closures.of(locked).stream()
              .filter(closure -> closure.reason() == ClosureReason.SPEND_DOWN_NOT_MET)
              .filter(closure -> closure.ends(member.ref()))
              .map(Closure::lastCoveredDay)
              .anyMatch(last -> !last.isBefore(from) && last.isBefore(metOn));
      CoveredDays granted = metAnew ? days.over(metOn, period.end()) : days;
      locked.coverageOf(member).grant(new Holding(granted, locked.id(), period.id()));
      List<CoveredDays> covered = locked.member(member.ref()).timeline().days();
      // A period ends with no closure. Only the last end counts, whichever period was met last.
      covered.stream()
          .filter(run -> run.program().full().isPresent())
          .reduce((earlier, later) -> later)
          .map(CoveredDays::end)
          .ifPresent(end -> NoticeGate.scheduleCertificate(locked, member, end));
      if (!covered.equals(member.timeline().days())) {
        news.add(MemberNews.of(member.ref(), MemberResult.Result.APPROVED, List.of(met), from));
      } else if (owesAnew
          && covered.stream()
              .anyMatch(run -> run.category() == Category.MEDICALLY_NEEDY && run.includes(metOn))) {
        news.add(MemberNews.of(member.ref(), MemberResult.Result.CHANGED, List.of(met), from));
      }
      if (member.stage() == Stage.PENDING
          && period.monthlyExcess() == null
          && !period.end().isBefore(member.appliedOn())) {
        locked.update(member, edit -> edit.stage(Stage.DECIDED));
      }
    }
    if (!news.isEmpty()) {
      CaseDeadlines.followApplications(locked);
      announceDecision.announce(locked, period.id(), news, null, null);
    }
  }

  /** Someone who has died is covered up to that day. */
  private static boolean mayBeCovered(Member member, LocalDate from) {
    LocalDate died = member.person().dateOfDeath();
    return member.person().sanction() == null
        && (died == null ? member.stage().isInPlay() : !died.isBefore(from));
  }

  /** Days that have been covered stay so. Those to come end through the notice gate. */
  private void proposeClosure(LockedCase locked, SpendDown period) {
    List<Step> grounds = List.of(Finding.SPEND_DOWN_UNMET.with(period.amount()));
    var endings = new ArrayList<Ending>();
    for (Member member : locked.where(one -> period.people().contains(one.ref()))) {
      Timeline coverage = member.coverage();
      Optional<UUID> coveredBy = coverage.on(locked.today()).map(Holding::decisionId);
      if (coverage.ongoing().isEmpty() && coveredBy.equals(Optional.of(period.id()))) {
        endings.add(Ending.of(member.ref(), grounds, coverage.ongoingSavings().orElse(null)));
      }
    }
    if (!endings.isEmpty()
        && ClosureProposal.noticeIn(locked.policy(), null)
            .lastCoveredDay(locked.today())
            .isBefore(period.end())) {
      gate.propose(locked, ClosureProposal.of(ClosureReason.SPEND_DOWN_NOT_MET, endings, null));
    }
  }

  private void tell(LockedCase locked, SpendDown before, SpendDown after) {
    LocalDate from = requireNonNull(after.coveredFrom());
    String outcome = after.metOn() == null ? "is no longer met" : "is met on " + after.metOn();
    locked.note(
        "spend-down.settled",
        "The spend-down of %s to %s %s.".formatted(after.start(), after.end(), outcome));
    if (!from.equals(after.metOn())) {
      String text =
          "Corrected bills no longer meet the spend-down on %s. Those days stay covered; see whether Medicaid has overpaid.";
      locked.raiseTask(TaskKind.REVIEW_BY_HAND, after.id(), locked.today(), text.formatted(from));
    }
    List<UUID> people =
        after.people().stream().map(ref -> locked.member(ref).id().value()).toList();
    letters.send(
        locked,
        words ->
            new SpendDownMet(
                words.household(), after.id(), people, after.metOn(), after.end(), after.amount()));
    ProviderNotices.between(before, after).forEach(notice -> tellProvider(locked, after, notice));
  }

  private void tellProvider(LockedCase locked, SpendDown period, ProviderNotices.Notice notice) {
    var shares = new ArrayList<MemberShare>();
    for (Settlement.Share share : notice.shares()) {
      Member member = locked.member(share.person());
      if (member.timeline().on(notice.day()).isPresent()) {
        shares.add(
            new MemberShare(
                member.id().value(), member.name(), member.person().stateId(), share.owes()));
      }
    }
    if (!shares.isEmpty()) {
      letters.send(
          locked,
          words ->
              new ProviderNotified(
                  words.household(),
                  UUID.randomUUID(),
                  new Addressee(notice.provider().name(), notice.provider().address()),
                  notice.day(),
                  requireNonNull(period.coveredFrom()),
                  period.end(),
                  shares,
                  notice.corrects()));
    }
  }
}
