package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.Procedures;

/** Keeps the days by which a case must be decided in its worker's queue. */
public final class CaseDeadlines {
  private CaseDeadlines() {}

  /** Call this after anyone's application has begun or ended. */
  public static void followApplications(LockedCase locked) {
    locked.report(new Happening.ApplicationsWaiting());
    Optional<LocalDate> due = locked.file().decideBy();
    if (due.isPresent()) {
      locked.raiseTask(TaskKind.DECIDE_APPLICATION, "", due.get(), "Decide the application.");
    } else {
      locked.finishTask(TaskKind.DECIDE_APPLICATION, null);
    }
  }

  /**
   * Asks for the reason of a late decision, where the state wants one. It never holds the decision
   * up.
   */
  public static void askWhyLate(LockedCase locked) {
    int days = locked.policy().get(Procedures.DELAY_REASON_AFTER);
    LocalDate cutoff = locked.today().minusDays(days);
    boolean late =
        locked.anyone(one -> one.stage() == Stage.PENDING && one.appliedOn().isBefore(cutoff));
    if (days > 0 && late && locked.file().delayReason() == null) {
      String text = "The application was decided after day " + days + ". Give the reason.";
      locked.raiseTask(TaskKind.GIVE_DELAY_REASON, "", text);
    }
  }

  /** Has the next decision look at the day of a change, and gives the day by which it must. */
  public static LocalDate requireDecision(LockedCase locked, LocalDate day, String why) {
    LocalDate decideBy = day.plusDays(locked.policy().get(Procedures.CHANGE_DECISION_DAYS));
    locked.addReviewDay(day);
    locked.raiseTask(TaskKind.DECIDE_CHANGE, day, decideBy, "Decide the case again: " + why + ".");
    return decideBy;
  }

  /** The last day on which a household may report something that happened on {@code day}. */
  public static LocalDate reportDueOn(LocalDate day, Policy policy) {
    return policy.get(Procedures.WORKING_DAYS).after(day, policy.get(Procedures.REPORT_DAYS));
  }
}
