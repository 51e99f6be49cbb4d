package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.rules.Engine;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Application;

/**
 * QMB starts with the month after the decision that finds it: 42 USC 1396a(e)(8). A renewal is
 * decided months before the day whose facts it weighs, so the engine's date would be too late.
 */
final class QmbStart {

  private QmbStart() {}

  static LocalDate afterDecisionOn(LocalDate today) {
    return YearMonth.from(today).plusMonths(1).atDay(1);
  }

  /**
   * The month after today if the person qualifies by then, and otherwise the first month of the new
   * period.
   */
  static LocalDate atRenewal(Assessment assessment, LocalDate today, Engine engine) {
    LocalDate soonest = afterDecisionOn(today);
    LocalDate newPeriod = assessment.day().withDayOfMonth(1);
    if (!soonest.isBefore(newPeriod)) {
      return soonest;
    }
    var then = new Application(assessment.facts().state(), soonest, assessment.facts().people());
    var sooner =
        new Assessment(
            assessment.member(), assessment.weighing().on(then, engine), List.of(), false);
    return sooner.gives(CoverageProgram.QMB) ? soonest : newPeriod;
  }
}
