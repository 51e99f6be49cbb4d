package org.casewell.payment.edits;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The days that a child spent in one placement.
 *
 * @param end the day the child left, which does not count; null while the child is there
 */
public record PlacementPeriod(String type, LocalDate start, @Nullable LocalDate end) {

  public int daysIn(YearMonth month) {
    LocalDate from = Collections.max(List.of(start, month.atDay(1)));
    LocalDate until = Collections.min(List.of(leaves(), month.plusMonths(1).atDay(1)));
    return (int) Math.max(0, ChronoUnit.DAYS.between(from, until));
  }

  /** A child may arrive at one place on the day of leaving another. */
  public boolean overlaps(PlacementPeriod other) {
    return start.isBefore(other.leaves()) && other.start.isBefore(leaves());
  }

  private LocalDate leaves() {
    return requireNonNullElse(end, LocalDate.MAX);
  }
}
