package org.casewell.eligibility.deciding.decision;

import jakarta.enterprise.context.ApplicationScoped;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.OtherGroupsReview;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;

/**
 * Records that a worker has tried the groups that the engine does not decide, and lets a closure
 * that waited for that go ahead.
 */
@ApplicationScoped
public class FinishOtherGroups {
  private final CaseLocks locks;
  private final TaskRepository tasks;
  private final DecideCase decideCase;

  FinishOtherGroups(CaseLocks locks, TaskRepository tasks, DecideCase decideCase) {
    this.locks = locks;
    this.tasks = tasks;
    this.decideCase = decideCase;
  }

  /** Call this before any task is marked as done by hand. */
  @CaseAction
  public void beforeDone(Task task, Actor actor) {
    if (task.kind() == TaskKind.DECIDE_OTHER_GROUPS && task.doneOn() == null) {
      LockedCase locked = locks.edit(task.caseId(), actor);
      finish(locked, locked.member(tasks.aboutOf(task.id())), true);
    }
  }

  /**
   * {@code resumes} is false when a manual decision takes the place of the engine's. The closure is
   * worked out afresh, on today's facts.
   */
  public void finish(LockedCase locked, Member member, boolean resumes) {
    OtherGroupsReview review = member.otherGroups();
    if (review == null || !review.isOpen()) {
      return;
    }
    locked.update(member, edit -> edit.otherGroups(review.doneFor(member)));
    locked.finishTask(TaskKind.DECIDE_OTHER_GROUPS, member.ref());
    locked.note(
        "other-groups.tried",
        member.name().full() + " was tried in the groups that Casewell does not decide.");
    if (resumes && member.canBeDecided() && member.hasOngoingCoverage()) {
      if (review.holdsDecision()) {
        locked.addReviewDay(locked.today());
        decideCase.decide(locked);
      }
      locked.report(new Happening.OtherGroupsTried());
      locked.runReactions();
    }
  }
}
