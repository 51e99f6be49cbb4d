package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.rules.tables.Procedures;

/** Keeps the days by which a case must be decided in its worker's queue. */
public final class CaseDeadlines {
  private CaseDeadlines() {}

  /** Call this after anyone's application has begun or ended. */
  public static void followApplications(LockedCase locked) {
    locked.report(new Happening.ApplicationsWaiting());
    locked
        .file()
        .decideBy()
        .ifPresentOrElse(
            day ->
                locked.raiseTask(TaskKind.DECIDE_APPLICATION, "", day, "Decide the application."),
            () -> locked.finishTask(TaskKind.DECIDE_APPLICATION, null));
  }

  /**
   * Asks for the reason of a late decision, where the state wants one. It never holds the decision
   * up.
   */
  public static void askWhyLate(LockedCase locked) {
    int days = locked.policy().get(Procedures.DELAY_REASON_AFTER);
    if (days > 0
        && locked.file().delayReason() == null
        && locked.anyone(
            member ->
                member.stage() == Stage.PENDING
                    && member.appliedOn().plusDays(days).isBefore(locked.today()))) {
      locked.raiseTask(
          TaskKind.GIVE_DELAY_REASON,
          "",
          locked.today(),
          "The application was decided after day " + days + ". Give the reason.");
    }
  }

  /** Has the next decision look at the day of a change, and gives the day by which it must. */
  public static LocalDate requireDecision(LockedCase locked, LocalDate day, String why) {
    LocalDate decideBy = day.plusDays(locked.policy().get(Procedures.CHANGE_DECISION_DAYS));
    locked.addReviewDay(day);
    locked.raiseTask(TaskKind.DECIDE_CHANGE, day, decideBy, "Decide the case again: " + why + ".");
    return decideBy;
  }
}
