package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Comparator.naturalOrder;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.renewals.engagement.SendOutreach;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;

/**
 * Runs every {@link DailyStep} on a batch of cases, sends the outreach that no letter has carried,
 * and stores the next day on which each case has something due.
 */
@Singleton
class RunDailySteps {
  private final Sql sql;
  private final CaseLocks locks;
  private final CaseRepository cases;
  private final RenewalFileLoader renewalFiles;

  private final DailySteps steps;
  private final SendOutreach outreach;

  RunDailySteps(
      Sql sql,
      CaseLocks locks,
      CaseRepository cases,
      RenewalFileLoader renewalFiles,
      DailySteps steps,
      SendOutreach outreach) {
    this.sql = sql;
    this.locks = locks;
    this.cases = cases;
    this.renewalFiles = renewalFiles;

    this.steps = steps;
    this.outreach = outreach;
  }

  /** Gives the number of cases on which something was done. */
  @CaseAction
  int runOn(List<CaseId> ids, Actor actor) {
    List<LockedCase> all = locks.lockAll(ids, actor);
    renewalFiles.load(all);
    steps.inOrder.forEach(step -> step.load(all));
    var written = new HashSet<CaseId>();
    sql.batching(
        () -> {
          all.forEach(this::runSteps);
          written.addAll(outreach.whereDue(all));
        });
    cases.setCalendarDays(all, this::nextDay);
    return (int)
        all.stream().filter(locked -> locked.isChanged() || written.contains(locked.id())).count();
  }

  private void runSteps(LockedCase locked) {
    for (DailyStep step : steps.inOrder) {
      step.act(locked, renewalFiles.of(locked));
      locked.runReactions();
    }
  }

  private Optional<LocalDate> nextDay(LockedCase locked) {
    RenewalFile file = renewalFiles.of(locked);
    return Stream.concat(
            steps.inOrder.stream().flatMap(step -> step.days(locked, file)),
            outreach.nextDays(locked))
        .min(naturalOrder())
        .map(day -> Dates.later(day, locked.today().plusDays(1)));
  }
}
