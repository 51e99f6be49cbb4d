package org.casewell.eligibility.core.tasks;

import java.time.LocalDate;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.database.Where;
import org.jspecify.annotations.Nullable;

/** Which tasks to list. A null leaves that condition out. */
public record TaskFilter(
    @Nullable String worker,
    @Nullable CaseId caseId,
    @Nullable TaskKind kind,
    @Nullable LocalDate dueBy,
    boolean done) {

  /** The open tasks of one worker, or with null everyone's. */
  public static TaskFilter openFor(@Nullable String worker) {
    return new TaskFilter(worker, null, null, null, false);
  }

  Where where() {
    return new Where()
        .and("worker = ?", worker)
        .and("case_id = ?", caseId)
        .and("kind = ?", kind)
        .and("due_on <= ?", dueBy)
        .and(done ? "done_on is not null" : "done_on is null");
  }
}
