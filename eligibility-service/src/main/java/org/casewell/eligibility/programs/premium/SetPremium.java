package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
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
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.PremiumChanged;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/** Sets premiums. A decrease holds at once, and an increase only after its letter is mailed. */
@ApplicationScoped
public class SetPremium implements AwaitsNotice {
  private final StartedIncreaseRepository started;
  private final PremiumAccountRepository accounts;
  private final PremiumLetters notices;

  SetPremium(
      StartedIncreaseRepository started,
      PremiumAccountRepository accounts,
      PremiumLetters notices) {
    this.started = started;
    this.accounts = accounts;
    this.notices = notices;
  }

  @CaseAction
  PremiumAccount set(RequestedCase target, NewPremium asked, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    Member member = locked.named("person", asked.person());
    YearMonth next = YearMonth.from(target.today()).plusMonths(1);
    YearMonth from = requireNonNullElse(asked.from(), next);
    check(asked, from, next);
    CoverageProgram program =
        member.coverage().days().stream()
            .filter(days -> days.reaches(Dates.earlier(from.atDay(1), target.today())))
            .map(CoveredDays::program)
            .filter(held -> PremiumAccountRepository.planOf(held, locked.policy()).isPresent())
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    Refusal.byRule(
                        "NO_PREMIUMS",
                        member.name().full() + " is not in a program that has premiums."));
    BigDecimal amount =
        asked.amount() != null
            ? asked.amount().setScale(2)
            : byTable(locked, member, program)
                .orElseThrow(
                    () ->
                        Refusal.invalid(
                            "amount", "is required: the policy has no table for this member"));
    if (amount.signum() > 0 && member.facts().americanIndian()) {
      throw Refusal.byRule(
          "EXEMPT",
          "An American Indian or Alaska Native pays no premium (42 CFR 447.56(a)(1)(x), 457.535).");
    }
    PremiumAccount account = accounts.current(locked, member, program);
    var price = new PremiumLetters.Price(amount, Ssn.maskIn(asked.reason()), null);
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
    BigDecimal amount =
        (stated != null ? Optional.of(stated.setScale(2)) : byTable(locked, member, days.program()))
            .orElse(ZERO);
    if (amount.signum() == 0
        || member.facts().americanIndian()
        || PremiumAccountRepository.planOf(days.program(), locked.policy()).isEmpty()) {
      return Optional.empty();
    }
    YearMonth first = YearMonth.from(days.start());
    accounts.save(
        locked,
        accounts
            .current(locked, member, days.program())
            .setByWorker(stated != null)
            .costing(amount, first));
    return Optional.of(Finding.PREMIUM_SET.with(amount, first));
  }

  /** Brings each member who pays by a table to its amount. */
  void followTables(LockedCase locked) {
    for (Member member : locked.members()) {
      CoverageProgram program = programOf(member).orElse(null);
      BigDecimal amount = program == null ? null : byTable(locked, member, program).orElse(null);
      if (program != null
          && amount != null
          && (amount.signum() > 0
              || accounts.of(locked).stream()
                  .anyMatch(account -> account.person().equals(member.ref())))) {
        PremiumAccount account = accounts.current(locked, member, program);
        if (!account.byWorker() && account.target().compareTo(amount) != 0) {
          accounts.save(
              locked,
              change(
                  locked,
                  account,
                  new PremiumLetters.Price(
                      amount, null, requireNonNull(member.lastResult()).percentOfPoverty())));
        }
      }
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
        started.save(
            locked, new StartedIncrease(matter, locked.id(), account.id(), increase, from));
      }
    }
  }

  @Override
  public Optional<String> returned(LockedCase locked, UUID matter) {
    return started
        .find(locked, matter)
        .flatMap(
            increase ->
                increase.takenBackFrom(accounts.get(locked, increase.accountId()), locked.today()))
        .map(
            account -> {
              accounts.save(locked, account);
              return "Its higher premium is taken back until the letter is mailed again.";
            });
  }

  private PremiumAccount change(
      LockedCase locked, PremiumAccount account, PremiumLetters.Price price) {
    if (price.amount().compareTo(account.target()) == 0) {
      return account;
    }
    YearMonth next = YearMonth.from(locked.today()).plusMonths(1);
    BigDecimal was = account.rateIn(next);
    UUID id = UUID.randomUUID();
    int order = price.amount().compareTo(was);
    dropIncrease(locked, account);
    if (order <= 0) {
      return notices.tell(
          locked,
          account.costing(price.amount(), next),
          id,
          order == 0 ? PremiumChanged.Kind.KEPT : PremiumChanged.Kind.DECREASE,
          was,
          price,
          next,
          null);
    }
    awaitMailing(locked, id, "premium");
    return notices.tell(
        locked,
        account
            .costing(was, next)
            .awaiting(new PremiumAccount.Increase(id, price.amount(), locked.today())),
        id,
        PremiumChanged.Kind.INCREASE,
        was,
        price,
        null,
        null);
  }

  private PremiumAccount lowerBilled(
      LockedCase locked,
      PremiumAccount account,
      PremiumLetters.Price price,
      YearMonth from,
      @Nullable YearMonth through) {
    List<PremiumMonth> months =
        account.ledger().months().stream()
            .filter(
                month ->
                    !month.month().isBefore(from)
                        && (through == null || !month.month().isAfter(through)))
            .toList();
    months.stream()
        .filter(month -> !month.blocked().isEmpty())
        .findFirst()
        .ifPresent(
            month -> {
              throw Refusal.wrongState(
                  "MONTH_BLOCKED", month.month() + " is blocked. Unblock it first.");
            });
    List<PremiumMonth> higher =
        months.stream().filter(month -> month.premium().compareTo(price.amount()) > 0).toList();
    if (higher.isEmpty()
        || (through == null
            && price
                    .amount()
                    .compareTo(account.rateIn(YearMonth.from(locked.today()).plusMonths(1)))
                > 0)) {
      throw Refusal.byRule(
          "NOT_A_DECREASE",
          "Only a decrease can reach a month that has begun. For an increase, leave out from and through.");
    }
    PremiumLedger ledger = account.ledger();
    for (PremiumMonth month : higher) {
      ledger = ledger.put(month.costing(price.amount()), EntryKind.DECREASE, locked.today());
    }
    PremiumAccount lowered = account.with(ledger);
    if (through == null) {
      dropIncrease(locked, account);
      lowered = lowered.costing(price.amount(), higher.get(0).month());
    }
    return notices.tell(
        locked,
        lowered,
        UUID.randomUUID(),
        PremiumChanged.Kind.DECREASE,
        higher.get(0).premium(),
        price,
        higher.get(0).month(),
        through == null ? null : higher.get(higher.size() - 1).month());
  }

  private void dropIncrease(LockedCase locked, PremiumAccount account) {
    Optional.ofNullable(account.increase())
        .ifPresent(increase -> locked.finishTask(TaskKind.NOTICE_UNMAILED, increase.id()));
  }

  /** The family's cap is used up in the order of the case. */
  private static Optional<BigDecimal> byTable(
      LockedCase locked, Member member, CoverageProgram program) {
    LastResult last = member.lastResult();
    long before =
        locked.members().stream()
            .takeWhile(other -> !other.ref().equals(member.ref()))
            .filter(
                other ->
                    programOf(other).equals(Optional.of(program))
                        && !other.facts().americanIndian())
            .count();
    return PremiumAccountRepository.planOf(program, locked.policy())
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
