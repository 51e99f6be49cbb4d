package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.rules.Outcome;
import org.casewell.rules.trace.Finding;

/**
 * Records a death on all of the person's cases, or reverses one on all. Lock the case with {@link
 * RequestedCase#withOtherCases} first.
 */
@Singleton
public class RecordDeath {
  private final CaseLocks locks;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final CoverageTimeline timeline;

  RecordDeath(
      CaseLocks locks,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      CoverageTimeline timeline) {
    this.locks = locks;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.timeline = timeline;
  }

  /** Gives the closure on the case that the death was reported on. */
  public Closure record(LockedCase reportedOn, Member dead, LocalDate day) {
    List<LockedCase> all = locks.editCasesOf(dead.id(), reportedOn.actor());
    List<LockedCase> wereOpen =
        all.stream()
            .filter(
                locked -> List.of(CaseStatus.ACTIVE, CaseStatus.PENDING).contains(locked.status()))
            .toList();
    reportedOn.updatePerson(dead.id(), (people, id) -> people.setDeath(id, day));
    Closure reported = null;
    for (LockedCase locked : all) {
      Member member = locked.memberWho(dead.id());
      reinstateCoverage.supersede(
          locked, member, closure -> closure.status() != ClosureStatus.CONFIRMED);
      reinstateCoverage.makeWayFor(locked, Set.of(member.ref()), day);
      Ending ending = Ending.of(member, Finding.DIED.with(day));
      var proposal = ClosureProposal.of(ClosureReason.DEATH, List.of(ending), day);
      if (locked.equals(reportedOn)) {
        reported = gate.propose(locked, proposal);
      } else if (member.coverage().reaches(day)) {
        gate.propose(locked, proposal);
      }
      if (member.stage() == Stage.PENDING) {
        // An application that was waiting is still decided, for the days before the death.
        locked.update(member, edit -> edit.stage(Stage.PENDING));
      }
      String text = member.name().full() + " died on " + day + ".";
      if (wereOpen.contains(locked)) {
        locked.raiseTask(TaskKind.DEATH_REPORTED, member.ref(), text);
      }
      if (wereOpen.contains(locked) || locked.equals(reportedOn)) {
        reviewOthers(
            locked,
            member,
            day.isBefore(locked.today()) ? day.plusDays(1) : day,
            "a member has died");
      }
      locked.note("death.recorded", text);
    }
    announce(reportedOn, dead);
    return requireNonNull(reported);
  }

  /** Takes back a death that was reported in error, with no gap in coverage. */
  public void reverse(LockedCase reportedOn, Member living) {
    reportedOn.updatePerson(living.id(), (people, id) -> people.setDeath(id, null));
    for (LockedCase locked : locks.editCasesOf(living.id(), reportedOn.actor())) {
      Member member = locked.memberWho(living.id());
      closures.of(locked).stream()
          .filter(closure -> closure.reason() == ClosureReason.DEATH && closure.ends(member.ref()))
          .forEach(closure -> reinstateCoverage.reinstate(locked, closure, closure.refs()));
      pendIfCutShort(locked, locked.member(member.ref()));
      locked.finishTask(TaskKind.DEATH_REPORTED, member.ref());
      reviewOthers(locked, member, locked.today(), "a death was reversed");
      locked.note(
          "death.reversed", "The report of " + member.name().full() + "'s death was wrong.");
    }
    announce(reportedOn, living);
  }

  private void announce(LockedCase locked, Member member) {
    timeline.announce(member.id(), locked.state(), locked.actor());
    locked.report(new Happening.PersonChanged(member.id()));
  }

  /** An application that was approved while the death stood got no days after it. */
  private static void pendIfCutShort(LockedCase locked, Member member) {
    LastResult last = member.lastResult();
    if (member.stage() == Stage.DECIDED
        && member.timeline().ongoing().isEmpty()
        && last != null
        && last.outcome() == Outcome.ELIGIBLE) {
      locked.update(member, edit -> edit.applyOn(member.appliedOn()));
      CaseDeadlines.followApplications(locked);
    }
  }

  private static void reviewOthers(LockedCase locked, Member changed, LocalDate day, String why) {
    if (!changed.isAlive()) {
      CaseDeadlines.retryUncovered(
          locked, Dates.later(day, locked.file().appliedOn()), locked.today());
      CaseDeadlines.followApplications(locked);
    }
    if (locked.anyone(
        member ->
            !member.ref().equals(changed.ref())
                && (member.hasOngoingCoverage() || member.stage() == Stage.PENDING))) {
      CaseDeadlines.requireDecision(locked, Dates.later(day, locked.file().appliedOn()), why);
    }
  }
}
