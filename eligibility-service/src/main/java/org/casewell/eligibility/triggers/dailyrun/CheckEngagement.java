package org.casewell.eligibility.triggers.dailyrun;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.renewals.engagement.CheckBetweenRenewals;
import org.casewell.eligibility.renewals.renewal.RenewalFile;

/**
 * Does what community engagement calls for by the calendar: decides the applications whose cure
 * period is over, and takes the checks between renewals on.
 */
@Singleton
class CheckEngagement implements DailyStep {

  private final EndCurePeriods curePeriods;
  private final CheckBetweenRenewals betweenRenewals;

  CheckEngagement(EndCurePeriods curePeriods, CheckBetweenRenewals betweenRenewals) {
    this.curePeriods = curePeriods;
    this.betweenRenewals = betweenRenewals;
  }

  @Override
  public void load(List<LockedCase> batch) {
    betweenRenewals.load(batch);
  }

  @Override
  public void act(LockedCase locked, RenewalFile file) {
    curePeriods.act(locked, file);
    betweenRenewals.advance(locked);
  }

  @Override
  public Stream<LocalDate> days(LockedCase locked, RenewalFile file) {
    return Stream.concat(curePeriods.days(locked, file), betweenRenewals.nextDays(locked));
  }
}
