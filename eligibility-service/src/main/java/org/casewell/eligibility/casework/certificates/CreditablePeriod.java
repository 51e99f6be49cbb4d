package org.casewell.eligibility.casework.certificates;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.rules.enrollment.CoveredDays;
import org.jspecify.annotations.Nullable;

/** The days that a certificate vouches for; {@code end} is null while coverage goes on. */
record CreditablePeriod(LocalDate start, @Nullable LocalDate end) {
  /**
   * The latest run of full coverage that has begun by today. A gap of up to {@code gapDays} does
   * not break it, and it reaches back no more than {@code months}.
   */
  static Optional<CreditablePeriod> of(
      List<CoveredDays> timeline, LocalDate today, int gapDays, int months) {
    CreditablePeriod run = null;
    for (CoveredDays days : timeline) {
      if (days.program().full().isPresent()) {
        LocalDate lastEnd = run == null ? null : run.end();
        if (run != null
            && lastEnd != null
            && !days.start()
                .isAfter(lastEnd.plusDays(days.start().isAfter(today) ? 1 : gapDays + 1L))) {
          run = new CreditablePeriod(run.start(), days.end());
        } else if (!days.start().isAfter(today)) {
          run = new CreditablePeriod(days.start(), days.end());
        }
      }
    }
    LocalDate earliest = today.minusMonths(months);
    return Optional.ofNullable(run)
        .filter(found -> found.end() == null || !found.end().isBefore(earliest))
        .map(found -> new CreditablePeriod(Dates.later(found.start(), earliest), found.end()));
  }
}
