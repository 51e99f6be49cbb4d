package org.casewell.eligibility.casework.worklist;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseNote;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.eligibility.core.tasks.TaskFilter;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.decision.FinishOtherGroups;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;

/** Writes workers' own notes and alerts, lists their tasks, and marks a task as done. */
@ApplicationScoped
public class Worklist {
  private final CaseRepository cases;
  private final CaseJournal journal;
  private final TaskRepository tasks;
  private final AuditTrail audit;
  private final FinishOtherGroups otherGroups;

  Worklist(
      CaseRepository cases,
      CaseJournal journal,
      TaskRepository tasks,
      AuditTrail audit,
      FinishOtherGroups otherGroups) {
    this.cases = cases;
    this.journal = journal;
    this.tasks = tasks;
    this.audit = audit;
    this.otherGroups = otherGroups;
  }

  @Transactional
  CaseNote note(RequestedCase target, String text) {
    return journal.write(
        cases.get(target.id(), target.actor()), "note.written", text, false, target.actor());
  }

  @Transactional
  Task alert(RequestedCase target, LocalDate dueOn, String text) {
    audit.changed(target.actor(), "alert.set", cases.get(target.id(), target.actor()).subjects());
    return tasks.get(
        tasks.raise(
            target.id(),
            TaskKind.ALERT,
            UUID.randomUUID(),
            dueOn,
            Ssn.maskIn(text),
            target.actor()));
  }

  /** Doing it again changes nothing. */
  @Transactional
  Task finish(UUID id, Actor actor) {
    audit.changed(
        actor,
        "task.done",
        List.of(Subject.of("case", tasks.get(id).caseId()), Subject.of("task", id)));
    otherGroups.beforeDone(tasks.get(id), actor);
    tasks.finish(id, actor);
    return tasks.get(id);
  }

  public Page<Task> queue(TaskFilter filter, PageRequest page, Actor actor) {
    Page<Task> found = tasks.queue(filter, actor.scope(), page);
    audit.read(
        actor,
        "tasks.listed",
        found.items().stream().map(task -> Subject.of("case", task.caseId())).toList());
    return found;
  }
}
