package org.casewell.payment.runs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Set;
import java.util.stream.Stream;

/** When the runs fall due, in the agency's time zone. */
record RunTimetable(LocalTime overnightAt, Set<DayOfWeek> payDays, LocalTime payAt) {

  /** The latest day whose run has fallen due. So a run that was missed is made up at once. */
  LocalDate latestDue(RunKind kind, LocalDateTime now) {
    LocalTime at = kind == RunKind.OVERNIGHT ? overnightAt : payAt;
    return Stream.iterate(now.toLocalDate(), day -> day.minusDays(1))
        .filter(
            day ->
                !day.atTime(at).isAfter(now)
                    && (kind == RunKind.OVERNIGHT || payDays.contains(day.getDayOfWeek())))
        .findFirst()
        .orElseThrow();
  }
}
