package org.casewell.eligibility.programs.premium;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.events.PremiumChanged;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.tables.PremiumPlan;

/** Enters payments, hardships and blocked months, and lifts any closure that they settle. */
@ApplicationScoped
class PostToPremiumLedger {
  private final CaseRepository cases;
  private final PremiumAccountRepository accounts;
  private final PremiumLetters notices;
  private final CloseForArrears closeForArrears;
  private final CoverageTimeline timeline;
  private final CaseJournal journal;

  PostToPremiumLedger(
      CaseRepository cases,
      PremiumAccountRepository accounts,
      PremiumLetters notices,
      CloseForArrears closeForArrears,
      CoverageTimeline timeline,
      CaseJournal journal) {
    this.cases = cases;
    this.accounts = accounts;
    this.notices = notices;
    this.closeForArrears = closeForArrears;
    this.timeline = timeline;
    this.journal = journal;
  }

  @Transactional
  PremiumAccount pay(UUID caseId, UUID id, PremiumPayment payment, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    PremiumAccount account = accounts.get(caseId, id);
    String reference = payment.reference().strip();
    BigDecimal amount = payment.amount().setScale(2);
    LocalDate receivedOn =
        Dates.since(
            "receivedOn",
            payment.receivedOn(),
            account.appliedOn(),
            "the application, of " + account.appliedOn(),
            actor);
    PremiumEntry earlier =
        account.ledger().entry(PremiumEntry.EntryKind.PAYMENT, reference).orElse(null);
    if (earlier != null) {
      if (account.ledger().entry(PremiumEntry.EntryKind.PAYMENT_RETURNED, reference).isPresent()) {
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
    journal.record(
        file,
        "premium.paid",
        "Premium payment of $"
            + amount
            + " for "
            + file.member(account.person()).name().full()
            + " received on "
            + receivedOn
            + ".",
        actor);
    return save(
        account,
        account
            .ledger()
            .enter(
                new PremiumEntry(
                    receivedOn, PremiumEntry.EntryKind.PAYMENT, null, amount.negate(), reference)),
        actor);
  }

  @Transactional
  PremiumAccount takeBack(UUID caseId, UUID id, String reference, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    PremiumAccount account = accounts.get(caseId, id);
    PremiumEntry payment =
        account
            .ledger()
            .entry(PremiumEntry.EntryKind.PAYMENT, reference.strip())
            .orElseThrow(
                () -> Refusal.invalid("reference", "is not that of a payment on this account"));
    if (account
        .ledger()
        .entry(PremiumEntry.EntryKind.PAYMENT_RETURNED, reference.strip())
        .isPresent()) {
      return account;
    }
    journal.record(
        file,
        "premium.payment-returned",
        "The premium payment of " + payment.on() + " was taken back.",
        actor);
    return save(
        account,
        account
            .ledger()
            .enter(
                new PremiumEntry(
                    actor.today(),
                    PremiumEntry.EntryKind.PAYMENT_RETURNED,
                    null,
                    payment.amount().negate(),
                    payment.reference())),
        actor);
  }

  /** Takes off what was unpaid when it was declared. */
  @Transactional
  PremiumAccount declareHardship(UUID caseId, UUID id, Hardship hardship, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    PremiumAccount account = accounts.get(caseId, id);
    PremiumMonth month = billed(account, hardship.month(), false);
    LocalDate declaredOn = Dates.orToday("declaredOn", hardship.declaredOn(), actor);
    if (PremiumAccountRepository.planOf(
            account.program(), file.policy().on(month.month().atEndOfMonth()))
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
            file,
            account,
            month,
            month.waiving(unpaid),
            PremiumEntry.EntryKind.HARDSHIP,
            PremiumChanged.Kind.HARDSHIP,
            actor);
  }

  @Transactional
  PremiumAccount block(UUID caseId, UUID id, YearMonth which, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    PremiumAccount account = accounts.get(caseId, id);
    if (!which.isBefore(YearMonth.from(actor.today()))) {
      throw Refusal.invalid(
          "month", "must be past; to end coverage from now, close at the member's request");
    }
    PremiumMonth month = billed(account, which, false);
    Member member = file.member(account.person());
    List<Holding> days = account.daysIn(which, member.timeline());
    if (days.isEmpty()) {
      throw Refusal.wrongState("NOT_COVERED", "This program does not cover " + which + ".");
    }
    timeline.edit(
        member.id(),
        file.state(),
        held ->
            held.endedOn(which.atDay(1).minusDays(1), account.coverage())
                .grantAll(held.after(which.atEndOfMonth(), account.coverage())),
        actor);
    return change(
        file,
        account,
        month,
        month.with(true, days),
        PremiumEntry.EntryKind.BLOCK,
        PremiumChanged.Kind.BLOCKED,
        actor);
  }

  /** The premium is owed again, with a new time to pay. */
  @Transactional
  PremiumAccount unblock(UUID caseId, UUID id, YearMonth which, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    PremiumAccount account = accounts.get(caseId, id);
    PremiumMonth month = billed(account, which, true);
    timeline.edit(
        file.member(account.person()).id(),
        file.state(),
        held -> held.grantAll(month.blocked()),
        actor);
    return change(
        file,
        account,
        month,
        month.with(true, List.of()).due(BillPremiums.dueOn(actor.today())),
        PremiumEntry.EntryKind.UNBLOCK,
        PremiumChanged.Kind.UNBLOCKED,
        actor);
  }

  private PremiumAccount change(
      CaseFile file,
      PremiumAccount account,
      PremiumMonth was,
      PremiumMonth now,
      PremiumEntry.EntryKind entry,
      PremiumChanged.Kind letter,
      Actor actor) {
    PremiumAccount changed = save(account, account.ledger().put(now, entry, actor.today()), actor);
    notices.tellOf(file, changed, letter, was, actor);
    return changed;
  }

  private PremiumAccount save(PremiumAccount account, PremiumLedger ledger, Actor actor) {
    PremiumAccount saved = accounts.replace(account.with(ledger));
    closeForArrears.follow(
        saved, PremiumAccountRepository.isSuperseded(saved, accounts.of(saved.caseId())), actor);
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
