package org.casewell.eligibility.programs.premium;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.events.PremiumBilled;
import org.casewell.platform.access.Actor;
import org.casewell.rules.tables.PremiumPlan;

/**
 * What the calendar brings to a case's premiums: amounts from tables, each month's bill, and
 * closures. The caller holds the case's lock.
 */
@Singleton
public class BillPremiums {
  /** The least time between a bill and its due date. */
  private static final int DAYS_TO_PAY = 10;

  private final PremiumAccountRepository accounts;
  private final SetPremium setPremium;
  private final CloseForArrears closeForArrears;
  private final CoverageTimeline timeline;
  private final HouseholdLetters letters;

  BillPremiums(
      PremiumAccountRepository accounts,
      SetPremium setPremium,
      CloseForArrears closeForArrears,
      CoverageTimeline timeline,
      HouseholdLetters letters) {
    this.accounts = accounts;
    this.setPremium = setPremium;
    this.closeForArrears = closeForArrears;
    this.timeline = timeline;
    this.letters = letters;
  }

  /** Whether anything was done. It is safe to do twice, and catches up after missed months. */
  public boolean advance(CaseFile file, Actor actor) {
    if (!concerns(file)) {
      return false;
    }
    List<PremiumAccount> before = accounts.of(file.id());
    setPremium.followTables(file, actor);
    List<PremiumAccount> all = accounts.of(file.id());
    boolean closed = false;
    for (PremiumAccount account : all) {
      closed |=
          closeForArrears.follow(
              bill(file, account, all, actor),
              PremiumAccountRepository.isSuperseded(account, all),
              actor);
    }
    return closed || !accounts.of(file.id()).equals(before);
  }

  public Stream<LocalDate> nextDays(CaseFile file) {
    LocalDate today = file.policy().date();
    LocalDate nextMonth = YearMonth.from(today).plusMonths(1).atDay(1);
    return !concerns(file)
        ? Stream.empty()
        : accounts.of(file.id()).stream()
            .filter(account -> file.member(account.person()).coverage().reaches(today))
            .flatMap(
                account ->
                    Stream.concat(
                        Stream.of(nextMonth),
                        CloseForArrears.graceEnds(account, file.policy()).filter(today::isBefore)));
  }

  /**
   * A month is billed on its first day and due on its last, or on the next month's if it is billed
   * too late for that.
   */
  static LocalDate dueOn(LocalDate billedOn) {
    return YearMonth.from(billedOn.plusDays(DAYS_TO_PAY)).atEndOfMonth();
  }

  /** Most states have no premiums, and their cases cost no query here. */
  private static boolean concerns(CaseFile file) {
    return file.members().stream()
        .flatMap(member -> member.coverage().days().stream())
        .anyMatch(
            days -> PremiumAccountRepository.planOf(days.program(), file.policy()).isPresent());
  }

  private PremiumAccount bill(
      CaseFile file, PremiumAccount account, List<PremiumAccount> all, Actor actor) {
    Member member = file.member(account.person());
    Timeline held = timeline.of(member.id(), file.state());
    PremiumLedger ledger = account.ledger();
    for (PremiumMonth month : account.ledger().months()) {
      boolean covered = !account.daysIn(month.month(), held).isEmpty();
      if (month.blocked().isEmpty() && covered != month.covered()) {
        ledger =
            ledger.put(
                month.with(covered, List.of()).due(covered ? dueOn(actor.today()) : month.dueOn()),
                PremiumEntry.EntryKind.COVERAGE,
                actor.today());
      }
    }
    List<YearMonth> due =
        account.rates().isEmpty() || PremiumAccountRepository.isSuperseded(account, all)
            ? List.of()
            : Stream.iterate(
                    account.rates().get(0).from(),
                    month -> !month.atDay(1).isAfter(actor.today()),
                    month -> month.plusMonths(1))
                .filter(
                    month ->
                        account.rateIn(month).signum() > 0
                            && !account.daysIn(month, held).isEmpty()
                            && PremiumAccountRepository.planOf(
                                    account.program(), file.policy().on(month.atEndOfMonth()))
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
                  dueOn(actor.today()),
                  PremiumAccount.NOTHING,
                  true,
                  List.of()),
              PremiumEntry.EntryKind.CHARGE,
              actor.today());
    }
    PremiumAccount billed = account.with(ledger);
    if (!billed.equals(account)) {
      accounts.replace(billed);
    }
    if (!due.isEmpty()) {
      sendStatement(file, billed, due, actor);
    }
    return billed;
  }

  private void sendStatement(
      CaseFile file, PremiumAccount account, List<YearMonth> fresh, Actor actor) {
    Member member = file.member(account.person());
    PremiumLedger ledger = account.ledger();
    PremiumPlan plan =
        PremiumAccountRepository.planOf(
                account.program(), file.policy().on(fresh.get(0).atEndOfMonth()))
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
        file.id(),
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
                plan.hardship()),
        actor);
  }
}
