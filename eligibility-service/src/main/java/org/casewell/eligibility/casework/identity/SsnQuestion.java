package org.casewell.eligibility.casework.identity;

import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.tasks.TaskKind;

/**
 * The task that a worker gets when Social Security has another number for a person than Casewell
 * has.
 */
public final class SsnQuestion {
  private SsnQuestion() {}

  /** What the task is about. */
  public static String about(Member member) {
    return "SSN " + member.ref();
  }

  /**
   * Call this when the number has been corrected or confirmed, or the two records that had it are
   * one.
   */
  public static void settle(LockedCase locked, Member member) {
    locked.finishTask(TaskKind.SSI_QUESTION, about(member));
  }
}
