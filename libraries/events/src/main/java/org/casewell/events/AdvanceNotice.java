package org.casewell.events;

import java.time.LocalDate;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How the last covered day follows from the day a notice is mailed. */
@Schema(description = "How the last covered day follows from the day a notice is mailed.")
public record AdvanceNotice(
    @Schema(description = "Covered days after the day of mailing.", examples = "10") int days,
    @Schema(description = "Whether coverage then runs to the end of the month.") boolean toMonthEnd,
    @Schema(
            description = "A day through which coverage runs however early the notice is mailed.",
            nullable = true)
        @Nullable LocalDate notBefore) {

  public LocalDate lastCoveredDay(LocalDate mailedOn) {
    return lastCoveredDay(mailedOn, mailedOn);
  }

  /** When word of the mailing comes late, the days that have passed stay covered. */
  public LocalDate lastCoveredDay(LocalDate mailedOn, LocalDate today) {
    LocalDate counted = later(mailedOn.plusDays(days), today);
    LocalDate last = toMonthEnd ? YearMonth.from(counted).atEndOfMonth() : counted;
    return notBefore == null ? last : later(last, notBefore);
  }

  /**
   * The first month that a higher premium or a lower benefit can hold for: the one after the days
   * of notice.
   */
  public static YearMonth firstMonthAfter(LocalDate mailedOn, int days) {
    return YearMonth.from(mailedOn.plusDays(days)).plusMonths(1);
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
