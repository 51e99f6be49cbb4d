package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.eligibility.programs.premium.PremiumLetters.Price;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.PremiumChanged.Kind;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Sets a member's monthly premium, from a worker's figure or the policy's table. A decrease holds
 * at once. An increase starts only after its letter has been mailed, and is taken back if that
 * letter is returned.
 */
@ApplicationScoped
public class SetPremium implements AwaitsNotice {
  private final StartedIncreaseRepository started;
  private final PremiumAccountRepository accounts;
  private final PremiumLetters letters;
  private final CloseForArrears closeForArrears;

  SetPremium(
      StartedIncreaseRepository started,
      PremiumAccountRepository accounts,
      PremiumLetters letters,
      CloseForArrears closeForArrears) {
    this.started = started;
    this.accounts = accounts;
    this.letters = letters;
    this.closeForArrears = closeForArrears;
  }

  @CaseAction
  PremiumAccount set(RequestedCase target, NewPremium asked, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    Member member = locked.named("person", asked.person());
    YearMonth next = YearMonth.from(target.today()).plusMonths(1);
    YearMonth from = requireNonNullElse(asked.from(), next);
    check(asked, from, next);
    CoverageProgram program = premiumProgram(locked, member, from);
    BigDecimal amount = amountFor(locked, member, program, asked.amount()).orElse(null);
    if (amount == null) {
      throw Refusal.invalid("amount", "is required: the policy has no table for this member");
    }
    if (amount.signum() > 0 && member.facts().americanIndian()) {
      throw Refusal.byRule(
          "EXEMPT",
          "An American Indian or Alaska Native pays no premium (42 CFR 447.56(a)(1)(x), 457.535).");
    }
    PremiumAccount account = accounts.current(locked, member, program);
    var price = new Price(amount, Ssn.maskIn(asked.reason()), null);
    if (asked.through() == null) {
      account = account.setByWorker(asked.amount() != null);
    }
    return accounts.save(
        locked,
        from.isBefore(next)
            ? lowerBilled(locked, account, price, from, asked.through())
            : change(locked, account, price));
  }

  /**
   * The premium of someone who is being approved, which the approval's letter gives. It holds from
   * the first covered month.
   */
  public Optional<Step> begin(
      LockedCase locked, Member member, CoveredDays days, @Nullable BigDecimal stated) {
    BigDecimal amount = amountFor(locked, member, days.program(), stated).orElse(ZERO);
    if (amount.signum() == 0
        || member.facts().americanIndian()
        || PremiumAccount.planOf(days.program(), locked.policy()).isEmpty()) {
      return Optional.empty();
    }
    YearMonth first = YearMonth.from(days.start());
    PremiumAccount account = accounts.current(locked, member, days.program());
    accounts.save(locked, account.setByWorker(stated != null).costing(amount, first));
    return Optional.of(Finding.PREMIUM_SET.with(amount, first));
  }

  /** Brings each member who pays by a table to its amount. */
  void followTables(LockedCase locked) {
    for (Member member : locked.members()) {
      programOf(member).ifPresent(program -> followTable(locked, member, program));
    }
  }

  private void followTable(LockedCase locked, Member member, CoverageProgram program) {
    BigDecimal amount = byTable(locked, member, program).orElse(null);
    if (amount == null
        || (amount.signum() <= 0
            && accounts.of(locked).stream().noneMatch(one -> one.person().equals(member.ref())))) {
      return;
    }
    PremiumAccount account = accounts.current(locked, member, program);
    if (!account.byWorker()) {
      var price = new Price(amount, null, requireNonNull(member.lastResult()).percentOfPoverty());
      accounts.save(locked, change(locked, account, price));
    }
  }

  /** An increase starts with the first month after its notice period that has not been billed. */
  @Override
  public void mailed(LockedCase locked, UUID matter, LocalDate mailedOn) {
    for (PremiumAccount account : accounts.of(locked)) {
      PremiumAccount.Increase increase = account.increase();
      if (increase != null && increase.id().equals(matter)) {
        YearMonth noticed =
            AdvanceNotice.firstMonthAfter(
                Dates.later(mailedOn, increase.proposedOn()),
                locked.policy().get(Procedures.NOTICE_DAYS));
        YearMonth from =
            account.ledger().months().stream()
                .map(billed -> billed.month().plusMonths(1))
                .reduce(noticed, BinaryOperator.maxBy(naturalOrder()));
        accounts.save(locked, account.costing(increase.amount(), from));
        started.save(locked, StartedIncrease.of(increase, account, from));
      }
    }
  }

  /**
   * A letter that left late, or was sent once more, may name another first month than the real one.
   */
  @Override
  public void correctLetter(LockedCase locked, UUID matter, LocalDate writtenOn) {
    YearMonth told =
        AdvanceNotice.firstMonthAfter(writtenOn, locked.policy().get(Procedures.NOTICE_DAYS));
    StartedIncrease one = started.find(locked, matter).orElse(null);
    if (one == null || one.takenBack() || one.from().equals(told)) {
      return;
    }
    PremiumAccount account = accounts.get(locked, one.accountId());
    var price = new Price(one.increase().amount(), null, null);
    if (account.rateIn(one.from()).compareTo(price.amount()) == 0) {
      letters.tell(
          locked, account, UUID.randomUUID(), Kind.INCREASE, one.before(), price, one.from(), null);
    }
  }

  @Override
  public Optional<String> returned(LockedCase locked, UUID matter) {
    StartedIncrease one =
        started.find(locked, matter).filter(found -> !found.takenBack()).orElse(null);
    if (one == null) {
      return Optional.empty();
    }
    StartedIncrease next = nextIncrease(locked, one);
    started.save(locked, one.returned());
    // If the next increase's letter comes back too, the household was told of neither.
    if (next != null && next.before().compareTo(one.before()) > 0) {
      started.save(locked, next.restoring(one.before()));
    }
    PremiumAccount was = accounts.get(locked, one.accountId());
    PremiumAccount lower = one.takenBackFrom(was, next, locked.today()).orElse(null);
    if (lower == null) {
      return Optional.empty();
    }
    tellOfLowerBills(locked, was, lower);
    closeForArrears.closeOrReinstate(locked, accounts.save(locked, lower));
    if (!locked.member(was.person()).hasOngoingCoverage()) {
      letters.dropIncrease(locked, lower);
      accounts.save(locked, lower.withRates(lower.rates(), null));
      return Optional.empty();
    }
    // An amount that was set after this letter now needs a notice of its own.
    PremiumAccount now =
        accounts.save(locked, change(locked, lower, new Price(was.target(), null, null)));
    return Optional.ofNullable(now.increase())
        .filter(waiting -> waiting.id().equals(matter))
        .map(waiting -> "Its higher premium is taken back: send the letter again.");
  }

  /**
   * As for a closure, mail that twice cannot be delivered no longer stops an increase: 42 CFR
   * 431.213(d).
   */
  @Override
  public Optional<String> returnedAgain(LockedCase locked, UUID matter) {
    return Optional.empty();
  }

  /** Drops each increase that waits for a member whose coverage with a premium is over. */
  public void dropIncreases(LockedCase locked, Member member) {
    for (PremiumAccount account : accounts.of(locked)) {
      if (account.person().equals(member.ref())) {
        letters.dropIncrease(locked, account);
        accounts.save(locked, account.withRates(account.rates(), null));
      }
    }
  }

  private @Nullable StartedIncrease nextIncrease(LockedCase locked, StartedIncrease one) {
    return started.of(locked).stream()
        .dropWhile(other -> !other.equals(one))
        .skip(1)
        .filter(other -> !other.takenBack() && other.accountId().equals(one.accountId()))
        .findFirst()
        .orElse(null);
  }

  /** Statements have given the higher amounts, so the household is told of the lower ones. */
  private void tellOfLowerBills(LockedCase locked, PremiumAccount was, PremiumAccount now) {
    List<PremiumMonth> lowered =
        was.ledger().months().stream()
            .filter(month -> !now.ledger().months().contains(month))
            .toList();
    if (!lowered.isEmpty()) {
      PremiumMonth first = lowered.get(0);
      var price = new Price(now.rateIn(first.month()), null, null);
      letters.tell(
          locked,
          now,
          UUID.randomUUID(),
          Kind.DECREASE,
          first.premium(),
          price,
          first.month(),
          lowered.get(lowered.size() - 1).month());
    }
  }

  private PremiumAccount change(LockedCase locked, PremiumAccount account, Price price) {
    if (price.amount().compareTo(account.target()) == 0) {
      return account;
    }
    YearMonth next = YearMonth.from(locked.today()).plusMonths(1);
    BigDecimal was = account.rateIn(next);
    UUID id = UUID.randomUUID();
    int order = price.amount().compareTo(was);
    letters.dropIncrease(locked, account);
    if (order <= 0) {
      Kind kind = order == 0 ? Kind.KEPT : Kind.DECREASE;
      PremiumAccount lowered = account.costing(price.amount(), next);
      return letters.tell(locked, lowered, id, kind, was, price, next, null);
    }
    awaitMailing(locked, id, "premium");
    var increase = new PremiumAccount.Increase(id, price.amount(), locked.today());
    PremiumAccount waiting = account.costing(was, next).awaiting(increase);
    return letters.tell(locked, waiting, id, Kind.INCREASE, was, price, null, null);
  }

  private PremiumAccount lowerBilled(
      LockedCase locked,
      PremiumAccount account,
      Price price,
      YearMonth from,
      @Nullable YearMonth through) {
    var higher = new ArrayList<PremiumMonth>();
    for (PremiumMonth month : account.ledger().months()) {
      if (month.month().isBefore(from) || (through != null && month.month().isAfter(through))) {
        continue;
      }
      if (!month.blocked().isEmpty()) {
        throw Refusal.wrongState("MONTH_BLOCKED", month.month() + " is blocked. Unblock it first.");
      }
      if (month.premium().compareTo(price.amount()) > 0) {
        higher.add(month);
      }
    }
    BigDecimal nextRate = account.rateIn(YearMonth.from(locked.today()).plusMonths(1));
    if (higher.isEmpty() || (through == null && price.amount().compareTo(nextRate) > 0)) {
      throw Refusal.byRule(
          "NOT_A_DECREASE",
          "Only a decrease can reach a month that has begun. For an increase, leave out from and through.");
    }
    PremiumLedger ledger = account.ledger();
    for (PremiumMonth month : higher) {
      ledger = ledger.put(month.costing(price.amount()), EntryKind.DECREASE, locked.today());
    }
    PremiumAccount lowered = account.with(ledger);
    PremiumMonth first = higher.get(0);
    if (through == null) {
      letters.dropIncrease(locked, account);
      lowered = lowered.costing(price.amount(), first.month());
    }
    YearMonth last = through == null ? null : higher.get(higher.size() - 1).month();
    UUID id = UUID.randomUUID();
    return letters.tell(
        locked, lowered, id, Kind.DECREASE, first.premium(), price, first.month(), last);
  }

  /** The last program with premiums that covers the member in this month or later. */
  private static CoverageProgram premiumProgram(LockedCase locked, Member member, YearMonth from) {
    String none = member.name().full() + " is not in a program that has premiums.";
    return member.coverage().days().stream()
        .filter(days -> days.reaches(Dates.earlier(from.atDay(1), locked.today())))
        .map(CoveredDays::program)
        .filter(held -> PremiumAccount.planOf(held, locked.policy()).isPresent())
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> Refusal.byRule("NO_PREMIUMS", none));
  }

  private static Optional<BigDecimal> amountFor(
      LockedCase locked, Member member, CoverageProgram program, @Nullable BigDecimal stated) {
    return stated != null ? Optional.of(stated.setScale(2)) : byTable(locked, member, program);
  }

  /** The family's cap is used up in the order of the case. */
  private static Optional<BigDecimal> byTable(
      LockedCase locked, Member member, CoverageProgram program) {
    LastResult last = member.lastResult();
    long before =
        locked.members().stream()
            .takeWhile(other -> !other.ref().equals(member.ref()))
            .filter(other -> programOf(other).equals(Optional.of(program)))
            .filter(other -> !other.facts().americanIndian())
            .count();
    return PremiumAccount.planOf(program, locked.policy())
        .filter(plan -> !plan.table().isEmpty() && last != null)
        .map(
            plan ->
                member.facts().americanIndian()
                    ? PremiumAccount.NOTHING
                    : plan.amount(requireNonNull(last).percentOfPoverty(), (int) before));
  }

  private static Optional<CoverageProgram> programOf(Member member) {
    return member.coverage().ongoing().map(held -> held.days().program());
  }

  private static void check(NewPremium asked, YearMonth from, YearMonth next) {
    if (from.isAfter(next)) {
      throw Refusal.invalid("from", "must not be after next month, " + next);
    }
    if (asked.through() != null
        && (asked.through().isBefore(from) || !asked.through().isBefore(next))) {
      throw Refusal.invalid("through", "needs from, and must be from that month to this one");
    }
  }
}
