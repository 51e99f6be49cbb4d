package org.casewell.eligibility.casework.appeals;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.RecordDeath;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.events.AppealRecorded;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/** Records appeals, keeps coverage going for a timely one, and carries out the outcome. */
@ApplicationScoped
class HandleAppeal {
  private final CaseRepository cases;
  private final AppealRepository appeals;
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final RecordDeath recordDeath;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final HouseholdLetters letters;

  HandleAppeal(
      CaseRepository cases,
      AppealRepository appeals,
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      RecordDeath recordDeath,
      TaskRepository tasks,
      CaseJournal journal,
      HouseholdLetters letters) {
    this.cases = cases;
    this.appeals = appeals;
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.recordDeath = recordDeath;
    this.tasks = tasks;
    this.journal = journal;
    this.letters = letters;
  }

  @Transactional
  Appeal file(UUID caseId, NewAppeal asked, Actor actor) {
    if ((asked.closureId() == null) == (asked.subject() == null)) {
      throw Refusal.invalid("closureId", "or else subject is required, and not both");
    }
    CaseFile file = cases.edit(caseId, actor);
    Closure closure = asked.closureId() == null ? null : appealable(caseId, asked.closureId());
    LocalDate filedOn =
        closure == null
            ? Dates.orToday("filedOn", asked.filedOn(), actor)
            : Dates.since(
                "filedOn",
                asked.filedOn(),
                closure.proposedOn(),
                "the closure, of " + closure.proposedOn(),
                actor);
    AppealTimeliness timely =
        closure == null
            ? new AppealTimeliness(false, false)
            : AppealTimeliness.of(closure, asked, file.policy());
    // A death is not suspended: a worker who finds it wrong reverses it at once.
    boolean continues =
        closure != null && timely.continuesCoverage() && closure.reason() != ClosureReason.DEATH;
    List<Member> continued =
        continues ? file.where(member -> requireNonNull(closure).ends(member.ref())) : List.of();
    if (closure != null && continues) {
      reinstateCoverage.suspend(file, closure, ClosureStatus.UNDER_APPEAL, actor);
    }
    Appeal appeal =
        appeals.add(
            new Appeal(
                UUID.randomUUID(),
                caseId,
                asked.closureId(),
                asked.subject() == null ? null : Ssn.maskIn(asked.subject()),
                filedOn,
                timely.late(),
                continues,
                filedOn.plusDays(file.policy().get(Procedures.HEARING_DECISION_DAYS)),
                null,
                null));
    tasks.raise(
        caseId,
        TaskKind.HEARING_DUE,
        appeal.id(),
        appeal.decideBy(),
        "Record the outcome of the appeal of " + filedOn + ".",
        actor);
    if (closure == null && file.anyone(member -> member.food() != null)) {
      tasks.raise(
          caseId,
          TaskKind.REVIEW_BY_HAND,
          appeal.id(),
          actor.today(),
          "If this appeal is in time against less food assistance, set underAppeal on the certification.",
          actor);
    }
    journal.record(
        file,
        "appeal.filed",
        "Appeal filed on " + filedOn + (continues ? "; coverage goes on." : "."),
        actor);
    tell(appeal, continued, actor);
    return appeal;
  }

  /** Coverage that went on ends only through a new notice, and no day of it is taken back. */
  @Transactional
  Appeal end(
      UUID caseId,
      UUID id,
      Appeal.HearingOutcome outcome,
      @Nullable LocalDate endedOn,
      Actor actor) {
    CaseFile file = recordDeath.editWithOtherCases(caseId, new IfMatch(), actor);
    Appeal open = appeals.get(caseId, id);
    if (open.outcome() != null) {
      throw Refusal.wrongState(
          "ALREADY_DECIDED", "This appeal has ended as " + open.outcome() + ".");
    }
    Appeal appeal =
        appeals.replace(
            open.ended(
                outcome,
                Dates.since("decidedOn", endedOn, open.filedOn(), "the appeal was filed", actor)));
    Closure closure = appeal.closureId() == null ? null : closures.get(caseId, appeal.closureId());
    boolean reversed = outcome == Appeal.HearingOutcome.REVERSED;
    tasks.finish(caseId, TaskKind.HEARING_DUE, id, actor);
    journal.record(
        file,
        "appeal.ended",
        "The appeal of " + appeal.filedOn() + " ended: " + outcome + ".",
        actor);
    tell(
        appeal,
        closure != null && closure.status() == ClosureStatus.UNDER_APPEAL
            ? file.where(member -> closure.ends(member.ref()))
            : List.of(),
        actor);
    if (reversed
        && (closure == null
            || closure.reason() == ClosureReason.SANCTION
            || closure.reason() == ClosureReason.NO_LONGER_ELIGIBLE)) {
      tasks.raise(
          caseId,
          TaskKind.CARRY_OUT_HEARING,
          id,
          actor.today(),
          "The hearing went for the household. Correct the facts, sanction or decision that it turned on.",
          actor);
    }
    if (closure != null && closure.status().stands()) {
      carryOut(file, closure, reversed, actor);
    }
    return appeal;
  }

  private void carryOut(CaseFile file, Closure closure, boolean reversed, Actor actor) {
    if (reversed && closure.reason() == ClosureReason.DEATH) {
      recordDeath.reverse(file, file.member(closure.people().get(0).ref()), actor);
    } else if (reversed) {
      reinstateCoverage.reinstate(file, closure, actor);
    } else if (closure.status() == ClosureStatus.UNDER_APPEAL) {
      reinstateCoverage.proposeAgain(file, closure, closure.secondTry(), actor);
    }
  }

  private Closure appealable(UUID caseId, UUID closureId) {
    Closure closure =
        closures
            .find(caseId, closureId)
            .orElseThrow(
                () -> Refusal.invalid("closureId", "is not the id of a closure on this case"));
    if (appeals.of(caseId).stream()
        .anyMatch(
            appeal ->
                closureId.equals(appeal.closureId())
                    && appeal.outcome() != Appeal.HearingOutcome.WITHDRAWN)) {
      throw Refusal.wrongState("ALREADY_APPEALED", "This closure has been appealed.");
    }
    if (!closure.status().stands()) {
      throw Refusal.wrongState(
          "NOT_APPEALABLE", "This closure is " + closure.status() + ", and ends nothing.");
    }
    return closure;
  }

  private void tell(Appeal appeal, List<Member> continued, Actor actor) {
    letters.send(
        appeal.caseId(),
        words ->
            new AppealRecorded(
                words.household(),
                appeal.id(),
                appeal.filedOn(),
                appeal.late(),
                continued.stream().map(Member::name).toList(),
                appeal.decideBy(),
                appeal.outcome() == null ? null : appeal.outcome().name()),
        actor);
  }
}
