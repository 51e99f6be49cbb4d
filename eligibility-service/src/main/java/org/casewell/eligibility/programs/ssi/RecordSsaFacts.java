package org.casewell.eligibility.programs.ssi;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.decision.CarryOutActs;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.deciding.weighing.Occasion;
import org.casewell.eligibility.deciding.weighing.Weighing;
import org.casewell.eligibility.programs.ssi.SsiResult.SsiAction;
import org.casewell.events.MemberResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Person;
import org.casewell.rules.trace.Finding;

/**
 * Puts what Social Security reports on a member's facts. When Medicare begins, an SSI recipient is
 * deemed a Qualified Medicare Beneficiary, with no application: 42 CFR 435.909(b).
 */
@Singleton
class RecordSsaFacts {
  private final PolicyEngines engines;
  private final CarryOutActs carryOut;

  RecordSsaFacts(PolicyEngines engines, CarryOutActs carryOut) {
    this.engines = engines;
    this.carryOut = carryOut;
  }

  /** Stores the facts from today on. False when they are the ones on file. */
  boolean add(LockedCase locked, Member member, Person facts, String note) {
    if (facts.equals(member.facts())) {
      return false;
    }
    LocalDate from = Dates.later(locked.today(), member.versionOn(LocalDate.MAX).from());
    locked.update(member, edit -> edit.addFacts(DatedFacts.of(from, facts)));
    locked.note("ssi.facts-recorded", note);
    locked.report(new Happening.FactsChanged());
    return true;
  }

  /**
   * Weighs this member alone, so that nobody else on the case is decided before the worker is
   * ready.
   */
  Assessment weigh(LockedCase locked, Member member) {
    LocalDate day = Dates.later(locked.today(), member.versionOn(LocalDate.MAX).from());
    return Weighing.of(
            locked.file(),
            one -> one.ref().equals(member.ref()),
            Occasion.application(day, false),
            engines.current())
        .assessments()
        .get(0);
  }

  Decision decisionOf(LockedCase locked, Assessment assessment) {
    return assessment.weighing().decision(engines.current(), locked.actor());
  }

  /**
   * Medicare can also end a group, so anyone who is not simply deemed is decided by their worker.
   */
  SsiResult medicare(LockedCase locked, PersonId person, SsiChange change) {
    Member before = locked.memberWho(person);
    boolean isNews =
        add(
            locked,
            before,
            change.withMedicare(before.facts()),
            "SDX shows that " + before.name().full() + " has Medicare.");
    Member member = locked.memberWho(person);
    if (member.hasOngoingCoverage()
        && member.stage() == Stage.DECIDED
        && member.facts().applies()
        && !member.coverage().goesOnIn(CoverageProgram.QMB)
        && isNews
        && deemQmb(locked, member)) {
      return SsiResult.of(SsiAction.QMB_DEEMED, member, null);
    }
    if (!isNews || !member.hasOngoingCoverage()) {
      return SsiResult.of(SsiAction.NO_CHANGE, member, null);
    }
    CaseDeadlines.requireDecision(locked, locked.today(), "a member now has Medicare");
    return SsiResult.of(SsiAction.DECISION_NEEDED, member, null);
  }

  private boolean deemQmb(LockedCase locked, Member member) {
    Assessment assessment = weigh(locked, member);
    if (!assessment.found(Finding.QMB_DEEMED)) {
      return false;
    }
    Decision decision = decisionOf(locked, assessment);
    Member deemed =
        withSavings(member, assessment, decision)
            .edit()
            .lastResult(LastResult.of(assessment.result()))
            .done();
    MemberNews news =
        MemberNews.of(
            member.ref(),
            MemberResult.Result.CHANGED,
            assessment.result().grounds(),
            locked.today());
    locked.note(
        "ssi.qmb-deemed", member.name().full() + " is deemed a Qualified Medicare Beneficiary.");
    carryOut.all(
        locked,
        List.of(
            new Act.Store(decision),
            new Act.Grant(deemed),
            new Act.Announce(decision.id(), List.of(news), null, null)));
    return true;
  }

  /** The member with the help with Medicare that the result gives. */
  static Member withSavings(Member member, Assessment assessment, Decision decision) {
    List<Holding> savings =
        assessment.award().coverage().stream()
            .filter(days -> days.program().standsBeside())
            .map(days -> new Holding(days, member.caseId(), decision.id()))
            .toList();
    return member.edit().timeline(member.timeline().grantAll(savings)).done();
  }
}
