package org.casewell.eligibility.programs.premium;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.events.PremiumBilled;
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
    if (!concerns(locked)) {
      return;
    }
    setPremium.followTables(locked);
    List<PremiumAccount> all = accounts.of(locked);
    for (PremiumAccount account : all) {
      closeForArrears.follow(
          locked, bill(locked, account, all), PremiumAccountRepository.isSuperseded(account, all));
    }
  }

  public Stream<LocalDate> nextDays(LockedCase locked) {
    LocalDate today = locked.today();
    LocalDate nextMonth = YearMonth.from(today).plusMonths(1).atDay(1);
    return !concerns(locked)
        ? Stream.empty()
        : accounts.of(locked).stream()
            .filter(account -> locked.member(account.person()).coverage().reaches(today))
            .flatMap(
                account ->
                    Stream.concat(
                        Stream.of(nextMonth),
                        CloseForArrears.graceEnds(account, locked.policy())
                            .filter(today::isBefore)));
  }

  /**
   * A month is billed on its first day and due on its last, or on the next month's if it is billed
   * too late for that.
   */
  static LocalDate dueOn(LocalDate billedOn) {
    return YearMonth.from(billedOn.plusDays(DAYS_TO_PAY)).atEndOfMonth();
  }

  /** Most states have no premiums, and their cases cost no query here. */
  private static boolean concerns(LockedCase locked) {
    return locked.members().stream()
        .flatMap(member -> member.coverage().days().stream())
        .anyMatch(
            days -> PremiumAccountRepository.planOf(days.program(), locked.policy()).isPresent());
  }

  private PremiumAccount bill(LockedCase locked, PremiumAccount account, List<PremiumAccount> all) {
    Member member = locked.member(account.person());
    Timeline held = member.timeline();
    PremiumLedger ledger = account.ledger();
    for (PremiumMonth month : account.ledger().months()) {
      boolean covered = !account.daysIn(month.month(), held).isEmpty();
      if (month.blocked().isEmpty() && covered != month.covered()) {
        ledger =
            ledger.put(
                month.with(covered, List.of()).due(covered ? dueOn(locked.today()) : month.dueOn()),
                EntryKind.COVERAGE,
                locked.today());
      }
    }
    List<YearMonth> due =
        account.rates().isEmpty() || PremiumAccountRepository.isSuperseded(account, all)
            ? List.of()
            : Stream.iterate(
                    account.rates().get(0).from(),
                    month -> !month.atDay(1).isAfter(locked.today()),
                    month -> month.plusMonths(1))
                .filter(
                    month ->
                        account.rateIn(month).signum() > 0
                            && !account.daysIn(month, held).isEmpty()
                            && PremiumAccountRepository.planOf(
                                    account.program(), locked.policy().on(month.atEndOfMonth()))
                                .isPresent()
                            && all.stream()
                                .noneMatch(
                                    any ->
                                        any.person().equals(account.person())
                                            && any.ledger()
                                                .find(month)
                                                .filter(
                                                    billed -> any.program() == account.program())
                                                .isPresent()))
                .toList();
    for (YearMonth month : due) {
      ledger =
          ledger.put(
              new PremiumMonth(
                  month,
                  account.rateIn(month),
                  dueOn(locked.today()),
                  PremiumAccount.NOTHING,
                  true,
                  List.of()),
              EntryKind.CHARGE,
              locked.today());
    }
    PremiumAccount billed = accounts.save(locked, account.with(ledger));
    if (!due.isEmpty()) {
      sendStatement(locked, billed, due);
    }
    return billed;
  }

  private void sendStatement(LockedCase locked, PremiumAccount account, List<YearMonth> fresh) {
    Member member = locked.member(account.person());
    PremiumLedger ledger = account.ledger();
    PremiumPlan plan =
        PremiumAccountRepository.planOf(
                account.program(), locked.policy().on(fresh.get(0).atEndOfMonth()))
            .orElseThrow();
    List<PremiumBilled.BilledMonth> months =
        ledger.months().stream()
            .map(
                month ->
                    new PremiumBilled.BilledMonth(
                        month.month(),
                        month.charged(),
                        ledger.unpaid(month, LocalDate.MAX),
                        month.dueOn()))
            .filter(month -> month.unpaid().signum() > 0 || fresh.contains(month.month()))
            .toList();
    letters.send(
        locked,
        words ->
            new PremiumBilled(
                words.household(),
                UUID.randomUUID(),
                member.id(),
                member.name(),
                account.program().name(),
                months,
                ledger.balance(),
                plan.graceDays(),
                plan.hardship()));
  }
}
