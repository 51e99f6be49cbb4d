package org.casewell.eligibility.core.cases;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;
import org.casewell.rules.tables.Procedures;

/** Keeps a case's deadlines in its worker's queue. */
@Singleton
public class CaseDeadlines {
  private final CaseRepository cases;
  private final TaskRepository tasks;
  private final Event<ApplicationsWaiting> waiting;

  CaseDeadlines(CaseRepository cases, TaskRepository tasks, Event<ApplicationsWaiting> waiting) {
    this.cases = cases;
    this.tasks = tasks;
    this.waiting = waiting;
  }

  /** Call this after anyone's application has begun or ended. */
  public void updateApplication(UUID caseId, Actor actor) {
    CaseFile file = cases.get(caseId, actor);
    waiting.fire(new ApplicationsWaiting(file, actor));
    file.decideBy()
        .ifPresentOrElse(
            day ->
                tasks.raise(
                    caseId, TaskKind.DECIDE_APPLICATION, "", day, "Decide the application.", actor),
            () -> tasks.finish(caseId, TaskKind.DECIDE_APPLICATION, null, actor));
  }

  /**
   * Asks for the reason of a late decision, where the state wants one. It never holds the decision
   * up.
   */
  public void checkDelay(CaseFile file, Actor actor) {
    int days = file.policy().get(Procedures.DELAY_REASON_AFTER);
    if (days > 0
        && file.delayReason() == null
        && file.anyone(
            member ->
                member.stage() == Stage.PENDING
                    && member.appliedOn().plusDays(days).isBefore(actor.today()))) {
      tasks.raise(
          file.id(),
          TaskKind.GIVE_DELAY_REASON,
          "",
          actor.today(),
          "The application was decided after day " + days + ". Give the reason.",
          actor);
    }
  }

  /** Has the next decision look at the day of a change, and gives the day by which it must. */
  public LocalDate changed(CaseFile file, LocalDate day, String what, Actor actor) {
    LocalDate decideBy = day.plusDays(file.policy().get(Procedures.CHANGE_DECISION_DAYS));
    cases.addReviewDay(file.id(), day);
    tasks.raise(
        file.id(),
        TaskKind.DECIDE_CHANGE,
        day,
        decideBy,
        "Decide the case again: " + what + ".",
        actor);
    return decideBy;
  }
}
