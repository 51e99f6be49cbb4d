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
import org.jspecify.annotations.Nullable;

/**
 * A higher premium whose letter has been mailed. It is kept so that the increase can be taken back
 * if the letter is returned.
 *
 * @param before the premium that the increase took the place of
 * @param takenBack its letter has come back, and has not been mailed again
 */
@Stored("started-premium-increase")
record StartedIncrease(
    UUID id,
    CaseId caseId,
    UUID accountId,
    PremiumAccount.Increase increase,
    YearMonth from,
    BigDecimal before,
    boolean takenBack)
    implements CaseRecord {

  static StartedIncrease of(PremiumAccount.Increase increase, PremiumAccount was, YearMonth from) {
    return new StartedIncrease(
        increase.id(), was.caseId(), was.id(), increase, from, was.rateIn(from), false);
  }

  /**
   * The account with the old premium in each month, billed or not, that was higher on the strength
   * of this letter alone. Nothing when there is no such month. The increase waits again if its
   * letter is still true.
   *
   * @param next the next increase whose letter stands
   */
  Optional<PremiumAccount> takenBackFrom(
      PremiumAccount account, @Nullable StartedIncrease next, LocalDate today) {
    List<PremiumRate> untold =
        account.rates().stream()
            .dropWhile(rate -> rate.from().isBefore(from))
            .takeWhile(rate -> next == null || rate.from().isBefore(next.from))
            .takeWhile(rate -> rate.amount().compareTo(before) > 0)
            .toList();
    if (untold.isEmpty()) {
      return Optional.empty();
    }
    List<PremiumRate> rates =
        account.rates().stream()
            .map(rate -> untold.contains(rate) ? new PremiumRate(rate.from(), before) : rate)
            .toList();
    boolean waitsAgain =
        account.increase() == null
            && next == null
            && account.target().compareTo(increase.amount()) == 0;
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

  /** The same increase, but one that goes back to this premium if it is taken back. */
  StartedIncrease restoring(BigDecimal premium) {
    return new StartedIncrease(id, caseId, accountId, increase, from, premium, takenBack);
  }

  StartedIncrease returned() {
    return new StartedIncrease(id, caseId, accountId, increase, from, before, true);
  }
}
