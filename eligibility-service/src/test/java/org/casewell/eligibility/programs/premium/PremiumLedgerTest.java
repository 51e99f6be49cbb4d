package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PremiumLedgerTest {
  private static final LocalDate DAY = LocalDate.of(2010, 1, 1);

  @Test
  void theEntriesAlwaysEqualTheChargesLessThePaymentsAndOldMonthsArePaidFirst() {
    var random = new Random(14);
    for (int run = 0; run < 100; run++) {
      PremiumLedger ledger = PremiumLedger.EMPTY;
      BigDecimal paid = ZERO;
      for (int step = 0; step < 40; step++) {
        BigDecimal amount = BigDecimal.valueOf(random.nextInt(6000), 2);
        YearMonth which = YearMonth.from(DAY).plusMonths(random.nextInt(8));
        PremiumMonth month =
            ledger
                .find(which)
                .orElse(
                    new PremiumMonth(which, amount, which.atEndOfMonth(), ZERO, true, List.of()));
        switch (random.nextInt(4)) {
          case 0 ->
              ledger = ledger.put(month.costing(amount), PremiumEntry.EntryKind.DECREASE, DAY);
          case 1 ->
              ledger =
                  ledger.put(
                      month.waiving(ledger.unpaid(month, DAY)),
                      PremiumEntry.EntryKind.HARDSHIP,
                      DAY);
          case 2 ->
              ledger =
                  ledger.put(
                      month.with(random.nextBoolean(), List.of()),
                      PremiumEntry.EntryKind.COVERAGE,
                      DAY);
          default -> {
            paid = paid.add(amount);
            ledger =
                ledger.enter(
                    new PremiumEntry(
                        DAY, PremiumEntry.EntryKind.PAYMENT, null, amount.negate(), "p" + step));
          }
        }
        check(ledger, paid);
      }
    }
  }

  private static void check(PremiumLedger ledger, BigDecimal paid) {
    assertThat(ledger.balance())
        .isEqualByComparingTo(
            ledger.months().stream()
                .map(PremiumMonth::charged)
                .reduce(ZERO, BigDecimal::add)
                .subtract(paid));
    assertThat(
            ledger.months().stream()
                .map(month -> ledger.unpaid(month, DAY))
                .reduce(ZERO, BigDecimal::add))
        .isEqualByComparingTo(ledger.balance().max(ZERO));
    assertThat(
            ledger.months().stream()
                .dropWhile(month -> ledger.unpaid(month, DAY).signum() == 0)
                .skip(1))
        .allMatch(month -> ledger.unpaid(month, DAY).compareTo(month.charged()) == 0);
  }
}
