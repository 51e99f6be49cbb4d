package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.PremiumChanged;
import org.casewell.platform.access.Actor;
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
public class SetPremium {
  private final CaseRepository cases;
  private final PremiumAccountRepository accounts;
  private final TaskRepository tasks;
  private final PremiumLetters notices;

  SetPremium(
      CaseRepository cases,
      PremiumAccountRepository accounts,
      TaskRepository tasks,
      PremiumLetters notices) {
    this.cases = cases;
    this.accounts = accounts;
    this.tasks = tasks;
    this.notices = notices;
  }

  @Transactional
  PremiumAccount set(UUID caseId, NewPremium asked, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    Member member = file.named("person", asked.person());
    YearMonth next = YearMonth.from(actor.today()).plusMonths(1);
    YearMonth from = requireNonNullElse(asked.from(), next);
    check(asked, from, next);
    CoverageProgram program =
        member.coverage().days().stream()
            .filter(days -> days.reaches(Dates.earlier(from.atDay(1), actor.today())))
            .map(CoveredDays::program)
            .filter(held -> PremiumAccountRepository.planOf(held, file.policy()).isPresent())
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    Refusal.byRule(
                        "NO_PREMIUMS",
                        member.name().full() + " is not in a program that has premiums."));
    BigDecimal amount =
        asked.amount() != null
            ? asked.amount().setScale(2)
            : byTable(file, member, program)
                .orElseThrow(
                    () ->
                        Refusal.invalid(
                            "amount", "is required: the policy has no table for this member"));
    if (amount.signum() > 0 && member.facts().americanIndian()) {
      throw Refusal.byRule(
          "EXEMPT",
          "An American Indian or Alaska Native pays no premium (42 CFR 447.56(a)(1)(x), 457.535).");
    }
    PremiumAccount account = accounts.current(member, program);
    var price = new PremiumLetters.Price(amount, Ssn.maskIn(asked.reason()), null);
    if (asked.through() == null) {
      account = account.setByWorker(asked.amount() != null);
    }
    return accounts.replace(
        from.isBefore(next)
            ? lowerBilled(file, account, price, from, asked.through(), actor)
            : change(file, account, price, actor));
  }

  /**
   * The premium of someone who is being approved, which the approval's letter gives. It holds from
   * the first covered month.
   */
  public Optional<Step> begin(
      CaseFile file, Member member, CoveredDays days, @Nullable BigDecimal stated) {
    BigDecimal amount =
        (stated != null ? Optional.of(stated.setScale(2)) : byTable(file, member, days.program()))
            .orElse(ZERO);
    if (amount.signum() == 0
        || member.facts().americanIndian()
        || PremiumAccountRepository.planOf(days.program(), file.policy()).isEmpty()) {
      return Optional.empty();
    }
    YearMonth first = YearMonth.from(days.start());
    accounts.replace(
        accounts
            .current(member, days.program())
            .setByWorker(stated != null)
            .costing(amount, first));
    return Optional.of(Finding.PREMIUM_SET.with(amount, first));
  }

  /** Brings each member who pays by a table to its amount. */
  void followTables(CaseFile file, Actor actor) {
    for (Member member : file.members()) {
      CoverageProgram program = programOf(member).orElse(null);
      BigDecimal amount = program == null ? null : byTable(file, member, program).orElse(null);
      if (program != null
          && amount != null
          && (amount.signum() > 0
              || accounts.of(file.id()).stream()
                  .anyMatch(account -> account.person().equals(member.ref())))) {
        PremiumAccount account = accounts.current(member, program);
        if (!account.byWorker() && account.target().compareTo(amount) != 0) {
          accounts.replace(
              change(
                  file,
                  account,
                  new PremiumLetters.Price(
                      amount, null, requireNonNull(member.lastResult()).percentOfPoverty()),
                  actor));
        }
      }
    }
  }

  /** Starts an increase whose letter has gone out. Any other id is passed over. */
  public void mailed(CaseFile file, UUID id, LocalDate mailedOn) {
    for (PremiumAccount account : accounts.of(file.id())) {
      PremiumAccount.Increase increase = account.increase();
      if (increase != null && increase.id().equals(id)) {
        YearMonth from =
            AdvanceNotice.firstMonthAfter(
                Dates.later(mailedOn, increase.proposedOn()),
                file.policy().get(Procedures.NOTICE_DAYS));
        accounts.replace(
            account.costing(
                increase.amount(),
                account.ledger().months().stream()
                    .map(billed -> billed.month().plusMonths(1))
                    .reduce(from, BinaryOperator.maxBy(naturalOrder()))));
      }
    }
  }

  private PremiumAccount change(
      CaseFile file, PremiumAccount account, PremiumLetters.Price price, Actor actor) {
    if (price.amount().compareTo(account.target()) == 0) {
      return account;
    }
    YearMonth next = YearMonth.from(actor.today()).plusMonths(1);
    BigDecimal was = account.rateIn(next);
    UUID id = UUID.randomUUID();
    int order = price.amount().compareTo(was);
    dropIncrease(account, actor);
    if (order <= 0) {
      return notices.tell(
          file,
          account.costing(price.amount(), next),
          id,
          order == 0 ? PremiumChanged.Kind.KEPT : PremiumChanged.Kind.DECREASE,
          was,
          price,
          next,
          null,
          actor);
    }
    tasks.awaitMailing(file.id(), id, "premium", actor);
    return notices.tell(
        file,
        account
            .costing(was, next)
            .awaiting(new PremiumAccount.Increase(id, price.amount(), actor.today())),
        id,
        PremiumChanged.Kind.INCREASE,
        was,
        price,
        null,
        null,
        actor);
  }

  private PremiumAccount lowerBilled(
      CaseFile file,
      PremiumAccount account,
      PremiumLetters.Price price,
      YearMonth from,
      @Nullable YearMonth through,
      Actor actor) {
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
            && price.amount().compareTo(account.rateIn(YearMonth.from(actor.today()).plusMonths(1)))
                > 0)) {
      throw Refusal.byRule(
          "NOT_A_DECREASE",
          "Only a decrease can reach a month that has begun. For an increase, leave out from and through.");
    }
    PremiumLedger ledger = account.ledger();
    for (PremiumMonth month : higher) {
      ledger =
          ledger.put(month.costing(price.amount()), PremiumEntry.EntryKind.DECREASE, actor.today());
    }
    PremiumAccount lowered = account.with(ledger);
    if (through == null) {
      dropIncrease(account, actor);
      lowered = lowered.costing(price.amount(), higher.get(0).month());
    }
    return notices.tell(
        file,
        lowered,
        UUID.randomUUID(),
        PremiumChanged.Kind.DECREASE,
        higher.get(0).premium(),
        price,
        higher.get(0).month(),
        through == null ? null : higher.get(higher.size() - 1).month(),
        actor);
  }

  private void dropIncrease(PremiumAccount account, Actor actor) {
    Optional.ofNullable(account.increase())
        .ifPresent(
            increase ->
                tasks.finish(account.caseId(), TaskKind.NOTICE_UNMAILED, increase.id(), actor));
  }

  /** The family's cap is used up in the order of the case. */
  private static Optional<BigDecimal> byTable(
      CaseFile file, Member member, CoverageProgram program) {
    LastResult last = member.lastResult();
    long before =
        file.members().stream()
            .takeWhile(other -> !other.ref().equals(member.ref()))
            .filter(
                other ->
                    programOf(other).equals(Optional.of(program))
                        && !other.facts().americanIndian())
            .count();
    return PremiumAccountRepository.planOf(program, file.policy())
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
