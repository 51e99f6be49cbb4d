package org.casewell.eligibility.programs.bills;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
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
import org.casewell.events.SpendDownMet;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;

/**
 * Counts a case's medical bills against its spend-downs afresh, and brings its coverage and its
 * letters into line.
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
    for (SpendDown after :
        SpendDownLedger.settle(
            stored.stream()
                .map(period -> SpendDownPeriods.afterDeaths(period, locked.file()))
                .toList(),
            bills.of(locked))) {
      SpendDown before = spendDowns.get(locked, after.id());
      spendDowns.save(locked, after);
      if (after.metOn() != null) {
        cover(locked, after);
      } else if (before.metOn() != null) {
        unmet(locked, after);
      }
      if (!Objects.equals(before.metOn(), after.metOn())
          || !before.firstDayShares().equals(after.firstDayShares())) {
        tell(locked, before, after);
      }
    }
  }

  private void cover(LockedCase locked, SpendDown period) {
    LocalDate from = requireNonNull(period.coveredFrom());
    var days =
        new Holding(
            new CoveredDays(CoverageProgram.MEDICAID, Category.MEDICALLY_NEEDY, from, period.end()),
            locked.id(),
            period.id());
    BigDecimal share =
        period.firstDayShares().stream()
            .map(Settlement.Share::owes)
            .reduce(BigDecimal.ZERO.setScale(2), BigDecimal::add);
    var news = new ArrayList<MemberNews>();
    for (Member member :
        locked.where(
            member -> period.people().contains(member.ref()) && mayBeCovered(member, from))) {
      reinstateCoverage.supersede(
          locked, member, closure -> closure.reason() == ClosureReason.SPEND_DOWN_NOT_MET);
      LocalDate metOn = requireNonNull(period.metOn());
      // Days that a closure took stay uncovered when later bills meet the period again.
      boolean metAnew =
          closures.of(locked).stream()
              .anyMatch(
                  closure ->
                      closure.reason() == ClosureReason.SPEND_DOWN_NOT_MET
                          && closure.ends(member.ref())
                          && !closure.lastCoveredDay().isBefore(from)
                          && closure.lastCoveredDay().isBefore(metOn));
      locked
          .coverageOf(member)
          .grant(metAnew ? days.with(days.days().over(metOn, period.end())) : days);
      List<CoveredDays> covered = locked.member(member.ref()).timeline().days();
      // A period ends with no closure. Only the last end counts, whichever period was met last.
      covered.stream()
          .filter(run -> run.program().full().isPresent())
          .reduce((earlier, later) -> later)
          .map(CoveredDays::end)
          .ifPresent(end -> NoticeGate.scheduleCertificate(locked, member, end));
      if (!covered.equals(member.timeline().days())) {
        news.add(
            MemberNews.of(
                member.ref(),
                MemberResult.Result.APPROVED,
                List.of(Finding.SPEND_DOWN_MET.with(period.amount(), metOn, share, period.end())),
                from));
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
  private void unmet(LockedCase locked, SpendDown period) {
    List<Ending> endings =
        locked
            .where(
                member ->
                    period.people().contains(member.ref())
                        && member.coverage().ongoing().isEmpty()
                        && member
                            .coverage()
                            .on(locked.today())
                            .filter(held -> held.decisionId().equals(period.id()))
                            .isPresent())
            .stream()
            .map(
                member ->
                    Ending.of(
                        member.ref(),
                        List.of(Finding.SPEND_DOWN_UNMET.with(period.amount())),
                        member.coverage().ongoingSavings().orElse(null)))
            .toList();
    if (!endings.isEmpty()
        && ClosureProposal.noticeIn(locked.policy(), null)
            .lastCoveredDay(locked.today())
            .isBefore(period.end())) {
      gate.propose(locked, ClosureProposal.of(ClosureReason.SPEND_DOWN_NOT_MET, endings, null));
    }
  }

  private void tell(LockedCase locked, SpendDown before, SpendDown after) {
    LocalDate from = requireNonNull(after.coveredFrom());
    locked.note(
        "spend-down.settled",
        "The spend-down of "
            + after.start()
            + " to "
            + after.end()
            + (after.metOn() == null ? " is no longer met." : " is met on " + after.metOn() + "."));
    if (!from.equals(after.metOn())) {
      locked.raiseTask(
          TaskKind.REVIEW_BY_HAND,
          after.id(),
          locked.today(),
          "Corrected bills no longer meet the spend-down on "
              + from
              + ". Those days stay covered; see whether Medicaid has overpaid.");
    }
    letters.send(
        locked,
        words ->
            new SpendDownMet(
                words.household(),
                after.id(),
                after.people().stream().map(ref -> locked.member(ref).id()).toList(),
                after.metOn(),
                after.end(),
                after.amount()));
    for (ProviderNotices.Told told : ProviderNotices.between(before, after)) {
      List<ProviderNotified.MemberShare> shares =
          told.shares().stream()
              .filter(share -> locked.member(share.person()).timeline().on(told.day()).isPresent())
              .map(
                  share -> {
                    Member member = locked.member(share.person());
                    return new ProviderNotified.MemberShare(
                        member.id(), member.name(), member.person().stateId(), share.owes());
                  })
              .toList();
      if (!shares.isEmpty()) {
        letters.send(
            locked,
            words ->
                new ProviderNotified(
                    words.household(),
                    UUID.randomUUID(),
                    new Addressee(told.provider().name(), told.provider().address()),
                    told.day(),
                    from,
                    after.end(),
                    shares,
                    told.corrects()));
      }
    }
  }
}
