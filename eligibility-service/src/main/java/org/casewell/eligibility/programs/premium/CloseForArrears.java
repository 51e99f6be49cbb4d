package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.platform.access.Actor;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.PremiumPlan;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Closes for premiums that are unpaid after the grace period, and reopens when they turn out paid
 * in time. The caller holds the case's lock.
 */
@Singleton
class CloseForArrears {
  private final CaseRepository cases;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final CaseJournal journal;

  CloseForArrears(
      CaseRepository cases,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      CaseJournal journal) {
    this.cases = cases;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.journal = journal;
  }

  /** The first day after each unpaid month's grace period. */
  static Stream<LocalDate> graceEnds(PremiumAccount account, Policy policy) {
    return PremiumAccountRepository.planOf(account.program(), policy).stream()
        .flatMap(
            plan ->
                account.ledger().months().stream()
                    .filter(month -> account.ledger().unpaid(month, LocalDate.MAX).signum() > 0)
                    .map(month -> month.dueOn().plusDays(plan.graceDays() + 1L)));
  }

  /** Whether a closure was made or lifted. */
  boolean follow(PremiumAccount account, boolean superseded, Actor actor) {
    CaseFile file = cases.get(account.caseId(), actor);
    PremiumPlan plan =
        PremiumAccountRepository.planOf(account.program(), file.policy()).orElse(null);
    if (plan == null || superseded) {
      return false;
    }
    Closure last =
        closures.of(file.id()).stream()
            .filter(
                closure ->
                    closure.reason() == ClosureReason.PREMIUM_UNPAID
                        && !closure.proposedOn().isBefore(account.appliedOn())
                        && closure.people().stream()
                            .anyMatch(ending -> ending.ref().equals(account.person())))
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (last != null && last.ends(account.person())) {
      boolean lifted = liftIfPaid(file, account, plan, last, actor);
      if (lifted) {
        close(cases.get(file.id(), actor), account, plan, last.proposedOn(), actor);
      }
      return lifted;
    }
    return close(file, account, plan, last == null ? LocalDate.MIN : last.proposedOn(), actor);
  }

  /** A payment counts from the day it arrived, however late it is entered. */
  private boolean liftIfPaid(
      CaseFile file, PremiumAccount account, PremiumPlan plan, Closure closure, Actor actor) {
    Member member = file.member(account.person());
    LocalDate paidBy =
        closure.status() == ClosureStatus.CONFIRMED ? closure.lastCoveredDay() : LocalDate.MAX;
    if (!account.ledger().overdue(plan.graceDays(), closure.proposedOn(), paidBy).isEmpty()
        || !member.appliedOn().equals(account.appliedOn())) {
      return false;
    }
    journal.record(
        file,
        "closure.reinstated",
        member.name().full()
            + "'s premiums were settled in time, and coverage goes on with no gap.",
        actor);
    reinstateCoverage.reinstate(file, closure, Set.of(member.ref()), LocalDate.MIN, actor);
    return true;
  }

  /**
   * Iowa's date: the end of the month after the one in which the grace period ends. A closure that
   * was undone is made again only for a later month.
   */
  private boolean close(
      CaseFile file,
      PremiumAccount account,
      PremiumPlan plan,
      LocalDate lastProposed,
      Actor actor) {
    Member member = file.member(account.person());
    PremiumLedger ledger = account.ledger();
    List<PremiumMonth> late = ledger.overdue(plan.graceDays(), actor.today(), LocalDate.MAX);
    PremiumMonth first =
        late.stream()
            .filter(month -> !month.dueOn().plusDays(plan.graceDays()).isBefore(lastProposed))
            .findFirst()
            .orElse(null);
    if (first == null
        || member.coverage().ongoing().filter(account.coverage()).isEmpty()
        || !member.appliedOn().equals(account.appliedOn())
        || !closures.looming(member, actor.today()).isEmpty()
        || member.protection(file.policy()).isPresent()) {
      return false;
    }
    Step ground =
        Finding.PREMIUM_UNPAID.with(
            first.month(),
            first.dueOn(),
            ledger.unpaid(first, LocalDate.MAX),
            plan.graceDays(),
            late.stream()
                .map(month -> ledger.unpaid(month, LocalDate.MAX))
                .reduce(ZERO, BigDecimal::add));
    Ending ending =
        Ending.leaving(
            member.ref(),
            List.of(
                account.program() == CoverageProgram.CHIP
                    ? ground.citing("42 CFR 457.570")
                    : ground),
            member.coverage().ongoingSavings().stream().toList());
    gate.propose(
        file,
        ClosureProposal.of(
            ClosureReason.PREMIUM_UNPAID,
            List.of(ending),
            YearMonth.from(first.dueOn().plusDays(plan.graceDays())).plusMonths(1).atEndOfMonth()),
        actor);
    return true;
  }
}
