package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.casewell.events.Period;

/** One person's coverage, day by day, as the rank of each {@link Benefit}. */
final class CoveredCalendar {
  static final LocalDate FIRST = LocalDate.of(2025, 1, 1);
  static final LocalDate LAST = LocalDate.of(2031, 12, 31);

  private final byte[][] ranks = new byte[Benefit.values().length][indexOf(LAST) + 1];

  static CoveredCalendar of(List<Period> spans) {
    var calendar = new CoveredCalendar();
    calendar.replaceFrom(FIRST, spans);
    return calendar;
  }

  int on(LocalDate day, Benefit benefit) {
    return row(benefit)[indexOf(day)];
  }

  /**
   * Takes these spans as the whole truth from a day on, and for any earlier days that they name.
   */
  void replaceFrom(LocalDate day, List<Period> spans) {
    for (Benefit benefit : Benefit.values()) {
      byte[] row = row(benefit);
      Arrays.fill(row, indexOf(day), row.length, (byte) Benefit.NOTHING);
      for (Period span : spans) {
        if (benefit.rankOf(span.program()) > Benefit.NOTHING) {
          Arrays.fill(
              row,
              indexOf(span.start()),
              indexOf(span.end() == null ? LAST : span.end()) + 1,
              (byte) benefit.rankOf(span.program()));
        }
      }
    }
  }

  /** After this day, nothing is better than the programs that remain. */
  void endOn(LocalDate lastDay, List<String> remaining) {
    for (Benefit benefit : Benefit.values()) {
      int most = remaining.stream().mapToInt(benefit::rankOf).max().orElse(Benefit.NOTHING);
      byte[] row = row(benefit);
      for (int i = indexOf(lastDay) + 1; i < row.length; i++) {
        row[i] = (byte) Math.min(row[i], most);
      }
    }
  }

  /** The first day, from one on, on which this has less than the other. */
  Optional<LocalDate> firstDayBelow(CoveredCalendar other, Benefit benefit, LocalDate from) {
    byte[] own = row(benefit);
    byte[] others = other.row(benefit);
    for (int i = indexOf(from); i < own.length; i++) {
      if (own[i] < others[i]) {
        return Optional.of(FIRST.plusDays(i));
      }
    }
    return Optional.empty();
  }

  /** The first difference from a day on, as "CHIP against MEDICAID on 2027-01-01". */
  Optional<String> differenceFrom(CoveredCalendar other, LocalDate from) {
    for (Benefit benefit : Benefit.values()) {
      int length = row(benefit).length;
      int offset =
          Arrays.mismatch(
              row(benefit), indexOf(from), length, other.row(benefit), indexOf(from), length);
      if (offset >= 0) {
        LocalDate day = from.plusDays(offset);
        return Optional.of(
            benefit.nameOf(on(day, benefit))
                + " against "
                + benefit.nameOf(other.on(day, benefit))
                + " on "
                + day);
      }
    }
    return Optional.empty();
  }

  private byte[] row(Benefit benefit) {
    return ranks[benefit == Benefit.HEALTH ? 0 : 1];
  }

  private static int indexOf(LocalDate day) {
    return (int) Math.max(0, day.toEpochDay() - FIRST.toEpochDay());
  }
}
