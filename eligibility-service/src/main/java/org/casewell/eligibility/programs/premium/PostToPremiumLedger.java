package org.casewell.eligibility.programs.premium;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.events.PremiumChanged;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.tables.PremiumPlan;

/** Enters payments, hardships and blocked months, and lifts any closure that they settle. */
@ApplicationScoped
class PostToPremiumLedger {
  private final PremiumAccountRepository accounts;
  private final PremiumLetters notices;
  private final CloseForArrears closeForArrears;

  PostToPremiumLedger(
      PremiumAccountRepository accounts, PremiumLetters notices, CloseForArrears closeForArrears) {
    this.accounts = accounts;
    this.notices = notices;
    this.closeForArrears = closeForArrears;
  }

  @CaseAction
  PremiumAccount pay(RequestedCase target, UUID id, PremiumPayment payment) {
    LockedCase locked = target.edit();
    PremiumAccount account = accounts.get(locked, id);
    String reference = payment.reference().strip();
    BigDecimal amount = payment.amount().setScale(2);
    LocalDate receivedOn =
        Dates.since(
            "receivedOn",
            payment.receivedOn(),
            account.appliedOn(),
            "the application, of " + account.appliedOn(),
            target.actor());
    PremiumEntry earlier = account.ledger().entry(EntryKind.PAYMENT, reference).orElse(null);
    if (earlier != null) {
      if (account.ledger().entry(EntryKind.PAYMENT_RETURNED, reference).isPresent()) {
        throw Refusal.wrongState(
            "REFERENCE_USED",
            "The payment with this reference was taken back. If it has come again, give it a new one.");
      }
      if (earlier.amount().negate().compareTo(amount) != 0) {
        throw Refusal.wrongState(
            "REFERENCE_USED",
            "A payment of $" + earlier.amount().negate() + " has this reference.");
      }
      return account;
    }
    locked.note(
        "premium.paid",
        "Premium payment of $"
            + amount
            + " for "
            + locked.member(account.person()).name().full()
            + " received on "
            + receivedOn
            + ".");
    return save(
        locked,
        account,
        account
            .ledger()
            .enter(
                new PremiumEntry(receivedOn, EntryKind.PAYMENT, null, amount.negate(), reference)));
  }

  @CaseAction
  PremiumAccount takeBack(RequestedCase target, UUID id, String reference) {
    LockedCase locked = target.edit();
    PremiumAccount account = accounts.get(locked, id);
    PremiumEntry payment =
        account
            .ledger()
            .entry(EntryKind.PAYMENT, reference.strip())
            .orElseThrow(
                () -> Refusal.invalid("reference", "is not that of a payment on this account"));
    if (account.ledger().entry(EntryKind.PAYMENT_RETURNED, reference.strip()).isPresent()) {
      return account;
    }
    locked.note(
        "premium.payment-returned", "The premium payment of " + payment.on() + " was taken back.");
    return save(
        locked,
        account,
        account
            .ledger()
            .enter(
                new PremiumEntry(
                    target.today(),
                    EntryKind.PAYMENT_RETURNED,
                    null,
                    payment.amount().negate(),
                    payment.reference())));
  }

  /** Takes off what was unpaid when it was declared. */
  @CaseAction
  PremiumAccount declareHardship(RequestedCase target, UUID id, Hardship hardship) {
    LockedCase locked = target.edit();
    PremiumAccount account = accounts.get(locked, id);
    PremiumMonth month = billed(account, hardship.month(), false);
    LocalDate declaredOn = Dates.orToday("declaredOn", hardship.declaredOn(), target.actor());
    if (PremiumAccountRepository.planOf(
            account.program(), locked.policy().on(month.month().atEndOfMonth()))
        .filter(PremiumPlan::hardship)
        .isEmpty()) {
      throw Refusal.byRule("NO_HARDSHIP", "This program takes no declaration of hardship.");
    }
    if (declaredOn.isAfter(month.dueOn())) {
      throw Refusal.byRule(
          "TOO_LATE",
          "Hardship for " + month.month() + " had to be declared by " + month.dueOn() + ".");
    }
    BigDecimal unpaid = account.ledger().unpaid(month, declaredOn);
    return unpaid.signum() == 0
        ? account
        : change(
            locked,
            account,
            month,
            month.waiving(unpaid),
            EntryKind.HARDSHIP,
            PremiumChanged.Kind.HARDSHIP);
  }

  @CaseAction
  PremiumAccount block(RequestedCase target, UUID id, YearMonth which) {
    LockedCase locked = target.edit();
    PremiumAccount account = accounts.get(locked, id);
    if (!which.isBefore(YearMonth.from(target.today()))) {
      throw Refusal.invalid(
          "month", "must be past; to end coverage from now, close at the member's request");
    }
    PremiumMonth month = billed(account, which, false);
    Member member = locked.member(account.person());
    List<Holding> days = account.daysIn(which, member.timeline());
    if (days.isEmpty()) {
      throw Refusal.wrongState("NOT_COVERED", "This program does not cover " + which + ".");
    }
    locked
        .coverageOf(member)
        .takeAway(
            held ->
                held.endedOn(which.atDay(1).minusDays(1), account.coverage())
                    .grantAll(held.after(which.atEndOfMonth(), account.coverage())));
    return change(
        locked,
        account,
        month,
        month.with(true, days),
        EntryKind.BLOCK,
        PremiumChanged.Kind.BLOCKED);
  }

  /** The premium is owed again, with a new time to pay. */
  @CaseAction
  PremiumAccount unblock(RequestedCase target, UUID id, YearMonth which) {
    LockedCase locked = target.edit();
    PremiumAccount account = accounts.get(locked, id);
    PremiumMonth month = billed(account, which, true);
    locked
        .coverageOf(locked.member(account.person()))
        .grant(held -> held.grantAll(month.blocked()));
    return change(
        locked,
        account,
        month,
        month.with(true, List.of()).due(BillPremiums.dueOn(target.today())),
        EntryKind.UNBLOCK,
        PremiumChanged.Kind.UNBLOCKED);
  }

  private PremiumAccount change(
      LockedCase locked,
      PremiumAccount account,
      PremiumMonth was,
      PremiumMonth now,
      EntryKind entry,
      PremiumChanged.Kind letter) {
    PremiumAccount changed =
        save(locked, account, account.ledger().put(now, entry, locked.today()));
    notices.tellOf(locked, changed, letter, was);
    return changed;
  }

  private PremiumAccount save(LockedCase locked, PremiumAccount account, PremiumLedger ledger) {
    PremiumAccount saved = accounts.save(locked, account.with(ledger));
    closeForArrears.follow(
        locked, saved, PremiumAccountRepository.isSuperseded(saved, accounts.of(locked)));
    return saved;
  }

  private static PremiumMonth billed(PremiumAccount account, YearMonth which, boolean blocked) {
    PremiumMonth month =
        account
            .ledger()
            .find(which)
            .orElseThrow(() -> Refusal.invalid("month", "has not been billed on this account"));
    if (month.blocked().isEmpty() == blocked) {
      throw Refusal.wrongState(
          blocked ? "NOT_BLOCKED" : "MONTH_BLOCKED",
          which + (blocked ? " is not blocked." : " is blocked."));
    }
    return month;
  }
}
