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
import org.casewell.events.PremiumChanged.Kind;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.tables.PremiumPlan;

/**
 * Enters payments, declarations of hardship and blocked months (past months that a member chooses
 * to go without) on a premium account. A closure for what they settle is undone.
 */
@ApplicationScoped
class PostToPremiumLedger {
  private final PremiumAccountRepository accounts;
  private final PremiumLetters letters;
  private final CloseForArrears closeForArrears;

  PostToPremiumLedger(
      PremiumAccountRepository accounts, PremiumLetters letters, CloseForArrears closeForArrears) {
    this.accounts = accounts;
    this.letters = letters;
    this.closeForArrears = closeForArrears;
  }

  @CaseAction
  PremiumAccount pay(RequestedCase target, UUID id, PremiumPayment payment) {
    LockedCase locked = target.edit();
    PremiumAccount account = accounts.get(locked, id);
    String reference = payment.reference().strip();
    BigDecimal amount = payment.amount().setScale(2);
    String applied = "the application, of " + account.appliedOn();
    LocalDate receivedOn =
        Dates.since(
            "receivedOn", payment.receivedOn(), account.appliedOn(), applied, locked.actor());
    PremiumEntry earlier = account.ledger().entry(EntryKind.PAYMENT, reference).orElse(null);
    if (earlier != null) {
      if (account.ledger().isReturned(reference)) {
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
    String name = locked.member(account.person()).name().full();
    locked.note(
        "premium.paid",
        "Premium payment of $%s for %s received on %s.".formatted(amount, name, receivedOn));
    var entry = new PremiumEntry(receivedOn, EntryKind.PAYMENT, null, amount.negate(), reference);
    return save(locked, account, account.ledger().enter(entry));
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
    if (account.ledger().isReturned(reference.strip())) {
      return account;
    }
    locked.note(
        "premium.payment-returned", "The premium payment of " + payment.on() + " was taken back.");
    BigDecimal owed = payment.amount().negate();
    var entry =
        new PremiumEntry(
            locked.today(), EntryKind.PAYMENT_RETURNED, null, owed, payment.reference());
    return save(locked, account, account.ledger().enter(entry));
  }

  /** Takes off what was unpaid when it was declared. */
  @CaseAction
  PremiumAccount declareHardship(RequestedCase target, UUID id, Hardship hardship) {
    LockedCase locked = target.edit();
    PremiumAccount account = accounts.get(locked, id);
    PremiumMonth month = billed(account, hardship.month(), false);
    LocalDate declaredOn = Dates.orToday("declaredOn", hardship.declaredOn(), target.actor());
    if (account.planIn(month.month(), locked.policy()).filter(PremiumPlan::hardship).isEmpty()) {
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
        : change(locked, account, month, month.waiving(unpaid), EntryKind.HARDSHIP, Kind.HARDSHIP);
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
    LocalDate dayBefore = which.atDay(1).minusDays(1);
    List<Holding> later = member.timeline().after(which.atEndOfMonth(), account.coverage());
    locked
        .coverageOf(member)
        .takeAway(held -> held.endedOn(dayBefore, account.coverage()).grantAll(later));
    return change(locked, account, month, month.with(true, days), EntryKind.BLOCK, Kind.BLOCKED);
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
    PremiumMonth owed = month.with(true, List.of()).due(BillPremiums.dueOn(locked.today()));
    return change(locked, account, month, owed, EntryKind.UNBLOCK, Kind.UNBLOCKED);
  }

  private PremiumAccount change(
      LockedCase locked,
      PremiumAccount account,
      PremiumMonth was,
      PremiumMonth now,
      EntryKind entry,
      Kind letter) {
    PremiumAccount changed =
        save(locked, account, account.ledger().put(now, entry, locked.today()));
    letters.tellOf(locked, changed, letter, was);
    return changed;
  }

  private PremiumAccount save(LockedCase locked, PremiumAccount account, PremiumLedger ledger) {
    PremiumAccount saved = accounts.save(locked, account.with(ledger));
    closeForArrears.closeOrReinstate(locked, saved);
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
