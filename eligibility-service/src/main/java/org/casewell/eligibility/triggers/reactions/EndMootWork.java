package org.casewell.eligibility.triggers.reactions;

import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.programs.followup.CallOffMembersWork;
import org.casewell.eligibility.programs.ssi.SsiTasks;
import org.casewell.eligibility.programs.stateprogram.StateProgramDecision;
import org.casewell.eligibility.renewals.evidence.EvidenceKind;
import org.casewell.rules.enrollment.CoverageProgram;

/**
 * Ends the tasks, requests and unmailed letters that an application, a closure, a death or a merge
 * has left without a purpose.
 */
@Singleton
class EndMootWork {
  private final CaseLocks locks;
  private final CaseRepository cases;
  private final RequestInformation requestInformation;
  private final CallOffMembersWork callOffWork;
  private final SsiTasks ssiTasks;

  EndMootWork(
      CaseLocks locks,
      CaseRepository cases,
      RequestInformation requestInformation,
      CallOffMembersWork callOffWork,
      SsiTasks ssiTasks) {
    this.locks = locks;
    this.cases = cases;
    this.requestInformation = requestInformation;
    this.callOffWork = callOffWork;
    this.ssiTasks = ssiTasks;
  }

  void afterApplication(LockedCase locked) {
    ssiTasks.followApplications(locked);
  }

  /** Nothing is left to do about the end of a state's own program once nobody is in it. */
  void afterCoverageChanged(LockedCase locked) {
    boolean hadIt =
        locked.anyone(
            member ->
                member.coverage().days().stream()
                    .anyMatch(days -> days.program() == CoverageProgram.STATE_PROGRAM));
    if (hadIt
        && locked.nobody(member -> member.coverage().goesOnIn(CoverageProgram.STATE_PROGRAM))) {
      locked.finishTask(TaskKind.REVIEW_BY_HAND, StateProgramDecision.END_TASK);
    }
  }

  void afterPersonChanged(LockedCase reportedOn, PersonId person) {
    for (LockedCase locked : locks.lockAll(cases.of(person), reportedOn.actor())) {
      Member member = locked.memberWho(person);
      if (!member.isAlive()) {
        afterDeath(locked, member);
      }
      boolean coveredElsewhere =
          member.timeline().ongoing().isPresent() && !member.hasOngoingCoverage();
      if (!member.isAlive() || coveredElsewhere) {
        callOffWork.of(locked, member);
      }
      ssiTasks.followApplications(locked);
    }
  }

  /** An application that was waiting is still decided, so what it needs is still asked for. */
  private void afterDeath(LockedCase locked, Member dead) {
    requestInformation.withdraw(
        locked,
        item ->
            item.person().equals(dead.ref())
                && item.kind() != ItemKind.ACCIDENT
                && locked.nobody(one -> one.stage() == Stage.PENDING && item.bearsOn(one)));

    SsiTasks.afterDeath(locked, dead);
    locked.finishTask(TaskKind.SEND_APPLICATION, dead.ref());
    Stream.of(EvidenceKind.values())
        .forEach(kind -> locked.finishTask(TaskKind.DATA_MATCH, dead.ref() + " " + kind));
    if (locked.nobody(
        member ->
            member.stage() == Stage.PENDING
                || (member.isAlive() && member.stage().isInPlay() && member.facts().applies()))) {
      locked.finishTask(TaskKind.DECIDE_CHANGE, null);
    }
    if (locked.nobody(Member::isAlive)) {
      locked.finishTask(TaskKind.RETURNED_MAIL, null);
    }
  }
}
