package org.casewell.eligibility.programs.premium;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.platform.database.Sql;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.PremiumPlan;
import org.casewell.rules.tables.ProgramSettings;

/** The stored premium accounts. */
@Singleton
class PremiumAccountRepository extends CaseRecordStore<PremiumAccount> {
  PremiumAccountRepository(Sql sql) {
    super(sql, "premium_account", PremiumAccount.class);
  }

  static Optional<PremiumPlan> planOf(CoverageProgram program, Policy policy) {
    return Optional.ofNullable(policy.get(ProgramSettings.PREMIUMS).get(program.name()));
  }

  /** The account of a member's present enrollment in a program, opened if there is none. */
  PremiumAccount current(LockedCase locked, Member member, CoverageProgram program) {
    return of(locked).stream()
        .filter(
            account ->
                account.person().equals(member.ref())
                    && account.program() == program
                    && account.appliedOn().equals(member.appliedOn()))
        .findFirst()
        .orElseGet(() -> add(locked, withCredits(locked, PremiumAccount.open(member, program))));
  }

  /** What was overpaid on the member's earlier accounts becomes a payment on the new one. */
  private PremiumAccount withCredits(LockedCase locked, PremiumAccount opened) {
    PremiumLedger ledger = opened.ledger();
    for (PremiumAccount old : of(locked)) {
      BigDecimal balance = old.ledger().balance();
      if (old.person().equals(opened.person()) && balance.signum() < 0) {
        save(
            locked,
            old.with(
                old.ledger()
                    .enter(
                        new PremiumEntry(
                            opened.appliedOn(),
                            EntryKind.CREDIT_MOVED,
                            null,
                            balance.negate(),
                            null))));
        ledger =
            ledger.enter(
                new PremiumEntry(
                    opened.appliedOn(),
                    EntryKind.PAYMENT,
                    null,
                    balance,
                    "Credit of account " + old.id()));
      }
    }
    return opened.with(ledger);
  }

  /** Whether a later application has begun another account in this one's place. */
  static boolean isSuperseded(PremiumAccount account, List<PremiumAccount> all) {
    return all.stream()
        .anyMatch(
            other ->
                other.person().equals(account.person())
                    && other.program() == account.program()
                    && other.appliedOn().isAfter(account.appliedOn()));
  }
}
