package org.casewell.eligibility.exchange.inquiry;

import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.PlanDescriptions;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.events.Address;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.jspecify.annotations.Nullable;

/**
 * A person with their address, coverage and spend-downs, as X12 and FHIR answers report them.
 *
 * @param address that of the person's newest case
 * @param spans by start, in every state
 * @param spendDowns those that bills could still meet
 */
public record Enrollee(
    Individual person,
    @Nullable Address address,
    List<CoverageSpan> spans,
    List<SpendDown> spendDowns) {
  public List<CoverageSpan> spansIn(LocalDate first, LocalDate last) {
    return spans.stream()
        .filter(span -> span.days().reaches(first) && !span.days().start().isAfter(last))
        .toList();
  }

  public List<SpendDown> spendDownsIn(LocalDate first, LocalDate last) {
    return spendDowns.stream()
        .filter(period -> !period.start().isAfter(last) && !period.end().isBefore(first))
        .toList();
  }

  /**
   * The runs of these days on which no care is paid for. They are shaped as coverage for their
   * dates alone.
   */
  public List<CoveredDays> gapsIn(LocalDate first, LocalDate last) {
    List<CoveredDays> gaps =
        List.of(new CoveredDays(CoverageProgram.MEDICAID, Category.ADULT, first, last));
    for (CoverageSpan span : spans) {
      if (PlanDescriptions.paysForCare(span.days().program())) {
        gaps = gaps.stream().flatMap(gap -> gap.without(span.days()).stream()).toList();
      }
    }
    return gaps;
  }
}
