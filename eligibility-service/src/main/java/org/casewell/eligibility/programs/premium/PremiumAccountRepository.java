package org.casewell.eligibility.programs.premium;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.platform.database.Sql;
import org.casewell.rules.enrollment.CoverageProgram;

/** The stored premium accounts. */
@Singleton
class PremiumAccountRepository extends CaseRecordStore<PremiumAccount> {
  PremiumAccountRepository(Sql sql) {
    super(sql, "premium_account", PremiumAccount.class);
  }

  /** A member's accounts in one program: one for each application. */
  List<PremiumAccount> of(LockedCase locked, String ref, CoverageProgram program) {
    return of(locked).stream()
        .filter(account -> account.person().equals(ref) && account.program() == program)
        .toList();
  }

  /** The account of a member's present enrollment in a program, opened if there is none. */
  PremiumAccount current(LockedCase locked, Member member, CoverageProgram program) {
    return of(locked, member.ref(), program).stream()
        .filter(account -> account.appliedOn().equals(member.appliedOn()))
        .findFirst()
        .orElseGet(() -> add(locked, withCredits(locked, PremiumAccount.open(member, program))));
  }

  /** What was overpaid on the member's earlier accounts becomes a payment on the new one. */
  private PremiumAccount withCredits(LockedCase locked, PremiumAccount opened) {
    PremiumLedger ledger = opened.ledger();
    for (PremiumAccount old : of(locked)) {
      BigDecimal balance = old.ledger().balance();
      if (old.person().equals(opened.person()) && balance.signum() < 0) {
        LocalDate day = opened.appliedOn();
        var moved = new PremiumEntry(day, EntryKind.CREDIT_MOVED, null, balance.negate(), null);
        save(locked, old.with(old.ledger().enter(moved)));
        String reference = "Credit of account " + old.id();
        ledger = ledger.enter(new PremiumEntry(day, EntryKind.PAYMENT, null, balance, reference));
      }
    }
    return opened.with(ledger);
  }

  /** Whether a later application has begun another account in this one's place. */
  boolean isSuperseded(LockedCase locked, PremiumAccount account) {
    return of(locked, account.person(), account.program()).stream()
        .anyMatch(other -> other.appliedOn().isAfter(account.appliedOn()));
  }
}
