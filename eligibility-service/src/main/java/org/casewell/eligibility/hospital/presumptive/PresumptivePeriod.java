package org.casewell.eligibility.hospital.presumptive;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.jspecify.annotations.Nullable;

/**
 * The temporary coverage that a hospital's request gave one patient, or why it gave none.
 *
 * @param lastDay the period's own end, also where better coverage has taken its place; null unless
 *     enrolled
 */
record PresumptivePeriod(
    UUID requestId,
    CaseId caseId,
    String ref,
    LocalDate approvedOn,
    Category category,
    HpeEnrollment enrollment,
    @Nullable LocalDate lastDay,
    @Nullable FullApplication application,
    boolean couponHeld) {
  /**
   * 42 CFR 435.1101: without an application, the end of the month after the one it began or last
   * ended in.
   */
  static LocalDate endOfNextMonth(LocalDate day) {
    return YearMonth.from(day).plusMonths(1).atEndOfMonth();
  }

  /**
   * Whether an application of this day bears on the period: it is in time, and no decision has
   * ended the period.
   */
  boolean takesApplicationOf(LocalDate appliedOn) {
    return lastDay != null
        && !appliedOn.isAfter(lastDay)
        && application != FullApplication.APPROVED
        && application != FullApplication.DENIED;
  }

  /** The last day after as many monthly extensions as it takes to pass a day. */
  LocalDate extendedPast(LocalDate day) {
    return Stream.iterate(requireNonNull(lastDay), PresumptivePeriod::endOfNextMonth)
        .filter(day::isBefore)
        .findFirst()
        .orElseThrow();
  }

  Holding through(LocalDate day) {
    return new Holding(
        new CoveredDays(CoverageProgram.PRESUMPTIVE, category, approvedOn, day), caseId, requestId);
  }
}
