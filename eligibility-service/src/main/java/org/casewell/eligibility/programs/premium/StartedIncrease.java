package org.casewell.eligibility.programs.premium;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.programs.premium.PremiumAccount.PremiumRate;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.casewell.platform.stored.Stored;

/**
 * A higher premium whose letter has been mailed. It is kept so that the increase can be taken back
 * if the letter is returned.
 */
@Stored("started-premium-increase")
record StartedIncrease(
    UUID id, CaseId caseId, UUID accountId, PremiumAccount.Increase increase, YearMonth from)
    implements CaseRecord {
  /**
   * The account as if the letter had not gone, with the months billed since at the old amount.
   * Nothing when a later change has removed the increase.
   */
  Optional<PremiumAccount> takenBackFrom(PremiumAccount account, LocalDate today) {
    // Proposing a further increase repeats the amount in force, so there may be several rates.
    List<PremiumRate> raised =
        account.rates().stream()
            .dropWhile(rate -> !rate.from().equals(from))
            .takeWhile(rate -> rate.amount().compareTo(increase.amount()) == 0)
            .toList();
    if (raised.isEmpty()) {
      return Optional.empty();
    }
    List<PremiumRate> rates =
        account.rates().stream().filter(rate -> !raised.contains(rate)).toList();
    boolean waitsAgain =
        account.increase() == null && rates.stream().noneMatch(rate -> rate.from().isAfter(from));
    PremiumAccount lower = account.withRates(rates, waitsAgain ? increase : account.increase());
    PremiumLedger ledger = account.ledger();
    for (PremiumMonth month : account.ledger().months()) {
      BigDecimal due = lower.rateIn(month.month());
      if (!month.month().isBefore(from) && month.premium().compareTo(due) > 0) {
        ledger = ledger.put(month.costing(due), EntryKind.DECREASE, today);
      }
    }
    return Optional.of(lower.with(ledger));
  }
}
