package org.casewell.eligibility.exchange.x12;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.PlanDescriptions;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.exchange.inquiry.Enrollee;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;

/** Builds the benefit (EB) loops of a 271: coverage, uncovered days and spend-downs. */
final class BenefitSegments {
  private static final String WHOLE_PLAN = "30";

  private BenefitSegments() {}

  static List<Segment> of(Enrollee enrollee, LocalDate first, LocalDate last) {
    var segments = new ArrayList<Segment>();
    for (CoverageSpan span : enrollee.spansIn(first, last)) {
      CoverageProgram program = span.days().program();
      String status = PlanDescriptions.paysForCare(program) ? "1" : "D";
      String plan = Segment.text(PlanDescriptions.name(program, span.state()), 50);
      segments.add(
          Segment.of("EB", status, "IND", serviceType(program), insuranceType(program), plan));
      segments.add(Segment.of("DTP", "356", "D8", span.days().start()));
      Optional.ofNullable(span.days().end())
          .ifPresent(end -> segments.add(Segment.of("DTP", "357", "D8", end)));
    }
    for (CoveredDays gap : enrollee.gapsIn(first, last)) {
      segments.add(Segment.of("EB", "6", "IND", WHOLE_PLAN));
      segments.add(
          Segment.of("DTP", "307", "RD8", Segment.range(gap.start(), requireNonNull(gap.end()))));
    }
    for (SpendDown period : enrollee.spendDownsIn(first, last)) {
      String remaining = period.remaining().stripTrailingZeros().toPlainString();
      segments.add(Segment.of("EB", "Y", "IND", WHOLE_PLAN, "MC", "SPEND-DOWN", "29", remaining));
      segments.add(Segment.of("DTP", "307", "RD8", Segment.range(period.start(), period.end())));
    }
    return segments;
  }

  private static String serviceType(CoverageProgram program) {
    return switch (program) {
      case EMERGENCY_MEDICAID -> "86";
      case INPATIENT_MEDICAID -> "48";
      default -> WHOLE_PLAN;
    };
  }

  private static String insuranceType(CoverageProgram program) {
    return switch (program) {
      case QMB -> "QM";
      case CHIP, STATE_PROGRAM -> "OT";
      default -> "MC";
    };
  }
}
