package org.casewell.payment.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CapPropertiesTest {
  private static final YearMonth FIRST = YearMonth.of(2003, 1);

  /** Both ways: what is refused would have passed the cap, and what is paid never does. */
  @Property(seed = "51", tries = 300)
  void noOrderOfEntriesDeletionsAndBackDatingPassesACap(@ForAll long seed) {
    var random = new Random(seed);
    List<MemoCap> caps =
        MemoCap.all().stream().filter(cap -> cap.limit() != 30 || cap.months() > 1).toList();
    MemoCap cap = caps.get(random.nextInt(caps.size()));
    var office = new InMemoryPayments();

    for (int step = 0; step < 60; step++) {
      if (!office.payments.isEmpty() && random.nextInt(5) == 0) {
        office.payments.remove(random.nextInt(office.payments.size()));
        continue;
      }
      PaymentLine line =
          cap.line(
              "c" + random.nextInt(2),
              "v" + random.nextInt(2),
              cap.codes().get(random.nextInt(cap.codes().size())),
              FIRST.plusMonths(random.nextInt(2 * cap.months() + 1)),
              1 + random.nextInt(cap.limit() / 2));
      List<PaymentLine> withIt =
          Stream.concat(office.payments.stream().map(CountedPayment::line), Stream.of(line))
              .toList();

      assertThat(office.pay(line).stream().anyMatch(edit -> edit.kind() == EditKind.CAP))
          .isEqualTo(passesCap(withIt, cap));
      assertThat(passesCap(office.payments.stream().map(CountedPayment::line).toList(), cap))
          .isFalse();
    }
  }

  @Property(seed = "52", tries = 300)
  void placementDaysAreTheNightsSpent(
      @ForAll @IntRange(max = 500) int offset,
      @ForAll @IntRange(max = 100) int nights,
      @ForAll @IntRange(max = 20) int month) {
    LocalDate start = FIRST.atDay(1).plusDays(offset);
    YearMonth asked = FIRST.plusMonths(month);

    assertThat(new PlacementPeriod("RFA", start, start.plusDays(nights)).daysIn(asked))
        .isEqualTo(
            start
                .datesUntil(start.plusDays(nights))
                .filter(day -> YearMonth.from(day).equals(asked))
                .count());
  }

  /** Adds each line to every window that holds it, and looks for one that is over. */
  private static boolean passesCap(List<PaymentLine> lines, MemoCap cap) {
    var windows = new HashMap<String, Integer>();
    for (PaymentLine line : lines) {
      String scope =
          (cap.per().equals("vendor") ? "" : line.dcn().text())
              + (cap.per().equals("child") ? "" : line.dvn().text());
      for (int back = 0; back < cap.months(); back++) {
        windows.merge(
            scope + line.serviceMonth().minusMonths(back), line.amount().intValue(), Integer::sum);
      }
    }
    return windows.values().stream().anyMatch(sum -> sum > cap.limit());
  }
}
