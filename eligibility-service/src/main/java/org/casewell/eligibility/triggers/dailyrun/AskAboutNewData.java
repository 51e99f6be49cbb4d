package org.casewell.eligibility.triggers.dailyrun;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.decision.CarryOutActs;
import org.casewell.eligibility.renewals.renewal.NewDataReview;
import org.casewell.eligibility.renewals.renewal.RenewalFile;

/**
 * Asks the household about data that has arrived between renewals, as {@link NewDataReview} finds
 * necessary.
 */
@Singleton
class AskAboutNewData implements DailyStep {
  private final PolicyEngines engines;
  private final CarryOutActs carryOut;

  AskAboutNewData(PolicyEngines engines, CarryOutActs carryOut) {
    this.engines = engines;
    this.carryOut = carryOut;
  }

  @Override
  public void act(LockedCase locked, RenewalFile file) {
    carryOut.all(locked, NewDataReview.plan(file, engines.current()));
  }

  /** Evidence brings its case to the next run by itself. */
  @Override
  public Stream<LocalDate> days(LockedCase locked, RenewalFile file) {
    return Stream.empty();
  }
}
