package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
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
 * Proposes to end the coverage of a member whose premiums are unpaid after the grace period. If
 * they turn out to have been paid in time, the member is reinstated.
 */
@Singleton
class CloseForArrears {
  private final PremiumAccountRepository accounts;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;

  CloseForArrears(
      PremiumAccountRepository accounts,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage) {
    this.accounts = accounts;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
  }

  /** The first day after each unpaid month's grace period. */
  static Stream<LocalDate> graceEnds(PremiumAccount account, Policy policy) {
    Optional<PremiumPlan> plan = PremiumAccount.planOf(account.program(), policy);
    return account.ledger().months().stream()
        .filter(
            month -> plan.isPresent() && account.ledger().unpaid(month, LocalDate.MAX).signum() > 0)
        .map(month -> month.dueOn().plusDays(plan.orElseThrow().graceDays() + 1L));
  }

  void closeOrReinstate(LockedCase locked, PremiumAccount account) {
    PremiumPlan plan = PremiumAccount.planOf(account.program(), locked.policy()).orElse(null);
    if (plan == null || accounts.isSuperseded(locked, account)) {
      return;
    }
    Closure last =
        closures.of(locked).stream()
            .filter(closure -> closure.reason() == ClosureReason.PREMIUM_UNPAID)
            .filter(closure -> !closure.proposedOn().isBefore(account.appliedOn()))
            .filter(
                closure ->
                    closure.people().stream().anyMatch(one -> one.ref().equals(account.person())))
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (last == null
        || !last.ends(account.person())
        || reinstateIfPaid(locked, account, plan, last)) {
      close(locked, account, plan, last == null ? LocalDate.MIN : last.proposedOn());
    }
  }

  /** A payment counts from the day it arrived, however late it is entered. */
  private boolean reinstateIfPaid(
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
    BigDecimal owed =
        late.stream().map(one -> ledger.unpaid(one, LocalDate.MAX)).reduce(ZERO, BigDecimal::add);
    BigDecimal oldest = ledger.unpaid(first, LocalDate.MAX);
    Step unpaid =
        Finding.PREMIUM_UNPAID.with(first.month(), first.dueOn(), oldest, plan.graceDays(), owed);
    Step ground =
        account.program() == CoverageProgram.CHIP ? unpaid.citing("42 CFR 457.570") : unpaid;
    Ending ending =
        Ending.leaving(
            member.ref(), List.of(ground), member.coverage().ongoingSavings().stream().toList());
    YearMonth lastMonth = YearMonth.from(first.dueOn().plusDays(plan.graceDays())).plusMonths(1);
    gate.propose(
        locked,
        ClosureProposal.of(
            ClosureReason.PREMIUM_UNPAID, List.of(ending), lastMonth.atEndOfMonth()));
  }
}
