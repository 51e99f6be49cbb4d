package org.casewell.eligibility.programs.premium;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.events.PremiumBilled;
import org.casewell.events.PremiumBilled.BilledMonth;
import org.casewell.rules.tables.PremiumPlan;

/**
 * The daily run's step for premiums: sets amounts from the tables, bills each month, and closes for
 * arrears.
 */
@Singleton
public class BillPremiums {
  /** The least time between a bill and its due date. */
  private static final int DAYS_TO_PAY = 10;

  private final PremiumAccountRepository accounts;
  private final SetPremium setPremium;
  private final CloseForArrears closeForArrears;
  private final HouseholdLetters letters;

  BillPremiums(
      PremiumAccountRepository accounts,
      SetPremium setPremium,
      CloseForArrears closeForArrears,
      HouseholdLetters letters) {
    this.accounts = accounts;
    this.setPremium = setPremium;
    this.closeForArrears = closeForArrears;
    this.letters = letters;
  }

  /** It is safe to do twice, and catches up after missed months. */
  public void advance(LockedCase locked) {
    if (!hasPremiumProgram(locked)) {
      return;
    }
    setPremium.followTables(locked);
    for (PremiumAccount account : accounts.of(locked)) {
      closeForArrears.closeOrReinstate(locked, bill(locked, account));
    }
  }

  public Stream<LocalDate> nextDays(LockedCase locked) {
    if (!hasPremiumProgram(locked)) {
      return Stream.empty();
    }
    LocalDate today = locked.today();
    var days = new ArrayList<LocalDate>();
    for (PremiumAccount account : accounts.of(locked)) {
      if (locked.member(account.person()).coverage().reaches(today)) {
        days.add(YearMonth.from(today).plusMonths(1).atDay(1));
        CloseForArrears.graceEnds(account, locked.policy()).forEach(days::add);
      }
    }
    return days.stream().filter(today::isBefore);
  }

  /**
   * A month is billed on its first day and due on its last, or on the next month's if it is billed
   * too late for that.
   */
  static LocalDate dueOn(LocalDate billedOn) {
    return YearMonth.from(billedOn.plusDays(DAYS_TO_PAY)).atEndOfMonth();
  }

  /** Most states have no premiums, and their cases cost no query here. */
  private static boolean hasPremiumProgram(LockedCase locked) {
    return locked.members().stream()
        .flatMap(member -> member.coverage().days().stream())
        .anyMatch(days -> PremiumAccount.planOf(days.program(), locked.policy()).isPresent());
  }

  private PremiumAccount bill(LockedCase locked, PremiumAccount account) {
    LocalDate today = locked.today();
    Timeline held = locked.member(account.person()).timeline();
    PremiumLedger ledger = account.ledger();
    var changed = new ArrayList<YearMonth>();
    for (PremiumMonth month : account.ledger().months()) {
      boolean covered = !account.daysIn(month.month(), held).isEmpty();
      if (month.blocked().isEmpty() && covered != month.covered()) {
        LocalDate dueOn = covered ? dueOn(today) : month.dueOn();
        ledger = ledger.put(month.with(covered, List.of()).due(dueOn), EntryKind.COVERAGE, today);
        if (ledger.find(month.month()).orElseThrow().charged().compareTo(month.charged()) != 0) {
          changed.add(month.month());
        }
      }
    }
    List<YearMonth> unbilled = unbilledMonths(locked, account, held);
    for (YearMonth month : unbilled) {
      BigDecimal rate = account.rateIn(month);
      var charge =
          new PremiumMonth(month, rate, dueOn(today), PremiumAccount.NOTHING, true, List.of());
      ledger = ledger.put(charge, EntryKind.CHARGE, today);
    }
    PremiumAccount billed = accounts.save(locked, account.with(ledger));
    changed.addAll(unbilled);
    if (!changed.isEmpty()) {
      sendStatement(locked, billed, changed);
    }
    return billed;
  }

  /** The covered months up to this one that have a premium, and that no account has billed. */
  private List<YearMonth> unbilledMonths(LockedCase locked, PremiumAccount account, Timeline held) {
    if (account.rates().isEmpty() || accounts.isSuperseded(locked, account)) {
      return List.of();
    }
    List<PremiumAccount> own = accounts.of(locked, account.person(), account.program());
    return Stream.iterate(account.rates().get(0).from(), month -> month.plusMonths(1))
        .takeWhile(month -> !month.atDay(1).isAfter(locked.today()))
        .filter(month -> account.rateIn(month).signum() > 0)
        .filter(month -> !account.daysIn(month, held).isEmpty())
        .filter(month -> account.planIn(month, locked.policy()).isPresent())
        .filter(month -> own.stream().allMatch(one -> one.ledger().find(month).isEmpty()))
        .toList();
  }

  /**
   * {@code fresh} are the months that are new, or whose charge is not what the last statement gave.
   */
  private void sendStatement(LockedCase locked, PremiumAccount account, List<YearMonth> fresh) {
    Member member = locked.member(account.person());
    PremiumLedger ledger = account.ledger();
    PremiumPlan plan = account.planIn(fresh.get(0), locked.policy()).orElseThrow();
    var months = new ArrayList<BilledMonth>();
    for (PremiumMonth month : ledger.months()) {
      BigDecimal unpaid = ledger.unpaid(month, LocalDate.MAX);
      if (unpaid.signum() > 0 || fresh.contains(month.month())) {
        months.add(new BilledMonth(month.month(), month.charged(), unpaid, month.dueOn()));
      }
    }
    letters.send(
        locked,
        words ->
            new PremiumBilled(
                words.household(),
                UUID.randomUUID(),
                member.id().value(),
                member.name(),
                account.program().name(),
                months,
                ledger.balance(),
                plan.graceDays(),
                plan.hardship()));
  }
}
