package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.PremiumPlan;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Closes for premiums that are unpaid after the grace period, and reopens when they turn out paid
 * in time.
 */
@Singleton
class CloseForArrears {
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;

  CloseForArrears(
      ClosureRepository closures, NoticeGate gate, ReinstateCoverage reinstateCoverage) {
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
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

  void follow(LockedCase locked, PremiumAccount account, boolean superseded) {
    PremiumPlan plan =
        PremiumAccountRepository.planOf(account.program(), locked.policy()).orElse(null);
    if (plan == null || superseded) {
      return;
    }
    Closure last =
        closures.of(locked).stream()
            .filter(
                closure ->
                    closure.reason() == ClosureReason.PREMIUM_UNPAID
                        && !closure.proposedOn().isBefore(account.appliedOn())
                        && closure.people().stream()
                            .anyMatch(ending -> ending.ref().equals(account.person())))
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (last == null || !last.ends(account.person()) || liftIfPaid(locked, account, plan, last)) {
      close(locked, account, plan, last == null ? LocalDate.MIN : last.proposedOn());
    }
  }

  /** A payment counts from the day it arrived, however late it is entered. */
  private boolean liftIfPaid(
      LockedCase locked, PremiumAccount account, PremiumPlan plan, Closure closure) {
    Member member = locked.member(account.person());
    LocalDate paidBy =
        closure.status() == ClosureStatus.CONFIRMED ? closure.lastCoveredDay() : LocalDate.MAX;
    if (!account.ledger().overdue(plan.graceDays(), closure.proposedOn(), paidBy).isEmpty()
        || !member.appliedOn().equals(account.appliedOn())) {
      return false;
    }
    locked.note(
        "closure.reinstated",
        member.name().full()
            + "'s premiums were settled in time, and coverage goes on with no gap.");
    reinstateCoverage.reinstate(locked, closure, Set.of(member.ref()));
    return true;
  }

  /**
   * Iowa's date: the end of the month after the one in which the grace period ends. A closure that
   * was undone is made again only for a later month.
   */
  private void close(
      LockedCase locked, PremiumAccount account, PremiumPlan plan, LocalDate lastProposed) {
    Member member = locked.member(account.person());
    PremiumLedger ledger = account.ledger();
    List<PremiumMonth> late = ledger.overdue(plan.graceDays(), locked.today(), LocalDate.MAX);
    PremiumMonth first =
        late.stream()
            .filter(month -> !month.dueOn().plusDays(plan.graceDays()).isBefore(lastProposed))
            .findFirst()
            .orElse(null);
    if (first == null
        || member.coverage().ongoing().filter(account.coverage()).isEmpty()
        || !member.appliedOn().equals(account.appliedOn())
        || !closures.looming(locked, member).isEmpty()
        || member.protection(locked.policy()).isPresent()) {
      return;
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
        locked,
        ClosureProposal.of(
            ClosureReason.PREMIUM_UNPAID,
            List.of(ending),
            YearMonth.from(first.dueOn().plusDays(plan.graceDays())).plusMonths(1).atEndOfMonth()));
  }
}
