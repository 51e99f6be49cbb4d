package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.people.PersonChanged;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.Outcome;
import org.casewell.rules.trace.Finding;

/** A death belongs to the person, so it is recorded on all their cases, and reversed on all. */
@Singleton
public class RecordDeath {
  private final CaseRepository cases;
  private final PersonRepository people;
  private final MemberRepository members;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final CoverageTimeline timeline;
  private final CaseDeadlines deadlines;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final Event<PersonChanged> changed;

  RecordDeath(
      CaseRepository cases,
      PersonRepository people,
      MemberRepository members,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      CoverageTimeline timeline,
      CaseDeadlines deadlines,
      TaskRepository tasks,
      CaseJournal journal,
      Event<PersonChanged> changed) {
    this.cases = cases;
    this.people = people;
    this.members = members;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.timeline = timeline;
    this.deadlines = deadlines;
    this.tasks = tasks;
    this.journal = journal;
    this.changed = changed;
  }

  /** Locks the case and all of its members' other cases, and gives it. */
  public CaseFile editWithOtherCases(UUID caseId, IfMatch ifMatch, Actor actor) {
    List<UUID> ids =
        Stream.concat(
                Stream.of(caseId),
                cases.get(caseId, actor).members().stream()
                    .flatMap(member -> cases.of(member.id()).stream()))
            .distinct()
            .toList();
    cases.lockAll(ids);
    return cases.editAnyKind(caseId, ifMatch, actor);
  }

  /** Gives the closure on the case that the death was reported on. */
  public Closure record(CaseFile reportedOn, Member dead, LocalDate day, Actor actor) {
    Closure first = null;
    List<CaseFile> files = cases.editAll(cases.of(dead.id()), actor);
    people.setDeath(dead.id(), day);
    for (CaseFile file : files) {
      Member member = file.memberWho(dead.id());
      closures.looming(member, actor.today()).stream()
          .filter(closure -> closure.status() != ClosureStatus.CONFIRMED)
          .forEach(closure -> reinstateCoverage.overrule(file, closure, member.ref(), actor));
      Ending ending = Ending.of(member.ref(), List.of(Finding.DIED.with(day)), null);
      if (file.id().equals(reportedOn.id())) {
        first =
            gate.propose(
                file, ClosureProposal.of(ClosureReason.DEATH, List.of(ending), day), actor);
      } else if (member.coverage().reaches(day)) {
        gate.propose(file, ClosureProposal.of(ClosureReason.DEATH, List.of(ending), day), actor);
      }
    }

    timeline.announce(dead.id(), reportedOn.state(), actor);
    changed.fire(new PersonChanged(dead.id(), actor));
    files.forEach(file -> tellWorker(file, file.memberWho(dead.id()), day, actor));
    return requireNonNull(first);
  }

  /** Takes back a death that was reported in error, with no gap in coverage. */
  public void reverse(CaseFile reportedOn, Member living, Actor actor) {
    people.setDeath(living.id(), null);
    for (CaseFile file : cases.editAll(cases.of(living.id()), actor)) {
      Member member = file.memberWho(living.id());
      closures.of(file.id()).stream()
          .filter(closure -> closure.reason() == ClosureReason.DEATH && closure.ends(member.ref()))
          .forEach(closure -> reinstateCoverage.reinstate(file, closure, actor));
      pendIfCutShort(file.id(), living.id(), actor);
      tasks.finish(file.id(), TaskKind.DEATH_REPORTED, member.ref(), actor);
      reviewOthers(file, member, actor.today(), "a death was reversed", actor);
      journal.record(
          file,
          "death.reversed",
          "The report of " + member.name().full() + "'s death was wrong.",
          actor);
    }
    timeline.announce(living.id(), reportedOn.state(), actor);
    changed.fire(new PersonChanged(living.id(), actor));
  }

  /** An application that was approved while the death stood got no days after it. */
  private void pendIfCutShort(UUID caseId, UUID person, Actor actor) {
    Member member = cases.get(caseId, actor).memberWho(person);
    LastResult last = member.lastResult();
    if (member.stage() == Stage.DECIDED
        && member.timeline().ongoing().isEmpty()
        && last != null
        && last.outcome() == Outcome.ELIGIBLE) {
      members.pend(member, member.appliedOn());
      deadlines.updateApplication(caseId, actor);
    }
  }

  /** An application that was waiting is still decided, for the days before the death. */
  private void tellWorker(CaseFile file, Member dead, LocalDate day, Actor actor) {
    if (dead.stage() == Stage.PENDING) {
      members.setStage(dead, Stage.PENDING);
    }
    if (file.status() == CaseStatus.ACTIVE || file.status() == CaseStatus.PENDING) {
      tasks.raise(
          file.id(),
          TaskKind.DEATH_REPORTED,
          dead.ref(),
          actor.today(),
          dead.name().full() + " died on " + day + ".",
          actor);
      reviewOthers(
          file,
          dead,
          day.isBefore(actor.today()) ? day.plusDays(1) : day,
          "a member has died",
          actor);
    }
    journal.record(file, "death.recorded", dead.name().full() + " died on " + day + ".", actor);
  }

  private void reviewOthers(
      CaseFile file, Member changed, LocalDate day, String what, Actor actor) {
    if (file.anyone(member -> !member.ref().equals(changed.ref()) && member.hasOngoingCoverage())) {
      deadlines.changed(file, Dates.later(day, file.appliedOn()), what, actor);
    }
  }
}
