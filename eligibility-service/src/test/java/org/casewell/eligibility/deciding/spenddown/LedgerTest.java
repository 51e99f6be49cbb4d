package org.casewell.eligibility.deciding.spenddown;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.casewell.eligibility.core.CaseId;
import org.casewell.events.Address;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final LocalDate START = LocalDate.of(2026, 4, 1);
  private static final CaseId CASE = new CaseId(new UUID(0, 1));
  private static final List<String> PEOPLE = List.of("a", "b");

  @Property(seed = "6", tries = 400)
  void theFirstDaysSharesAddUpToWhatWasLeftWhateverTheOrderOfReporting(@ForAll long seed) {
    var random = new Random(seed);
    var bills =
        new ArrayList<>(Stream.generate(() -> bill(random, 0)).limit(random.nextInt(14)).toList());
    SpendDown period = period(START, 1 + random.nextInt(60_000));

    SpendDown settled = SpendDownLedger.settle(List.of(period), bills).get(0);
    Collections.shuffle(bills, random);

    LocalDate metOn = settled.metOn();
    assertThat(SpendDownLedger.settle(List.of(period), bills).get(0).metOn()).isEqualTo(metOn);
    assertThat(metOn)
        .isEqualTo(
            START
                .datesUntil(START.plusDays(10))
                .filter(day -> before(day.plusDays(1), bills).compareTo(period.amount()) >= 0)
                .findFirst()
                .orElse(null));
    if (metOn != null) {
      assertThat(sum(settled.firstDayShares().stream().map(Settlement.Share::owes)))
          .isEqualByComparingTo(period.amount().subtract(before(metOn, bills)));
    }
  }

  @Property(seed = "7", tries = 400)
  void noDollarMeetsTwoPeriods(@ForAll long seed) {
    var random = new Random(seed);
    List<MedicalBill> bills =
        Stream.generate(() -> bill(random, random.nextInt(3) - 1)).limit(12).toList();

    List<SpendDown> met =
        SpendDownLedger.settle(
                List.of(
                    period(START, random.nextInt(60_000)),
                    period(START.plusMonths(1), random.nextInt(60_000))),
                bills)
            .stream()
            .filter(period -> period.metOn() != null)
            .toList();

    met.forEach(
        period ->
            assertThat(sum(period.used().stream().map(Settlement.BillUse::amount)))
                .isEqualByComparingTo(period.amount()));
    bills.forEach(
        bill ->
            assertThat(
                    sum(
                        met.stream()
                            .flatMap(period -> period.used().stream())
                            .filter(use -> use.billId().equals(bill.id()))
                            .map(Settlement.BillUse::amount)))
                .isLessThanOrEqualTo(bill.bill().incurred()));
  }

  @Test
  void anOldBillCountsOnTheFirstDayOnlyWhileItIsUnpaid() {
    for (boolean unpaid : List.of(true, false)) {
      var old =
          new MedicalBill(
              CASE.value(),
              CASE,
              new BillDetails(
                  "a",
                  provider(0),
                  START.minusMonths(5),
                  new BigDecimal("900"),
                  new BigDecimal("400"),
                  unpaid,
                  false),
              START,
              false);

      assertThat(
              SpendDownLedger.settle(List.of(period(START, 50_000)), List.of(old)).get(0).metOn())
          .isEqualTo(unpaid ? START : null);
      assertThat(
              SpendDownLedger.settle(List.of(period(START, 50_001)), List.of(old)).get(0).metOn())
          .isNull();
    }
  }

  private static BigDecimal before(LocalDate day, List<MedicalBill> bills) {
    return sum(
        bills.stream()
            .map(MedicalBill::bill)
            .filter(bill -> bill.serviceDate().isBefore(day))
            .map(bill -> bill.amount().subtract(bill.paidByOthers())));
  }

  private static BigDecimal sum(Stream<BigDecimal> amounts) {
    return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static SpendDown period(LocalDate start, int cents) {
    return SpendDown.open(
        CASE,
        PEOPLE,
        PEOPLE,
        start,
        start.plusMonths(1).minusDays(1),
        BigDecimal.valueOf(cents, 2),
        null);
  }

  private static MedicalBill bill(Random random, int month) {
    int cents = 1 + random.nextInt(30_000);
    return new MedicalBill(
        new UUID(random.nextLong(), 0),
        CASE,
        new BillDetails(
            PEOPLE.get(random.nextInt(2)),
            provider(random.nextInt(3)),
            START.plusMonths(month).plusDays(random.nextInt(6)),
            BigDecimal.valueOf(cents, 2),
            BigDecimal.valueOf(random.nextInt(cents) / 2, 2),
            random.nextBoolean(),
            false),
        START,
        false);
  }

  private static Provider provider(int number) {
    return new Provider(
        "Clinic " + number, new Address("1 Main Street", null, "Barre", "VT", "05641"));
  }
}
