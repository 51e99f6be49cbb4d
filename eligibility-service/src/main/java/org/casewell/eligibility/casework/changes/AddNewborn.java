package org.casewell.eligibility.casework.changes;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.events.MemberResult;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Program;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/** Adds a baby, ends the pregnancy and gives the coverage that is due, with no application. */
@ApplicationScoped
class AddNewborn {
  private final RecordChange recordChange;
  private final DecideCase decideCase;
  private final AnnounceDecision announceDecision;

  AddNewborn(RecordChange recordChange, DecideCase decideCase, AnnounceDecision announceDecision) {
    this.recordChange = recordChange;
    this.decideCase = decideCase;
    this.announceDecision = announceDecision;
  }

  @CaseAction
  Versioned<CaseView> add(RequestedCase target, Newborn baby, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    Member mother = locked.named("mother", baby.mother());
    List<String> parents = check(locked, baby, mother);
    LocalDate born = baby.birthDate();
    Program program = mother.programOn(born).orElse(null);
    Person facts =
        PersonEdit.citizen(baby.ref(), born).childOf(parents).motherCoveredBy(program).done();
    List<NewMember> added = List.of(new NewMember(null, baby.name(), baby.numbers(), facts));
    var birth = new NewChange(born, null, List.of(), added, List.of(), List.of());
    recordChange.record(locked, birth, (newcomer, file) -> Optional.of(mother));

    Holding mothers = mother.timeline().on(born).orElse(null);
    if (mothers != null
        && mothers.days().program() == CoverageProgram.STATE_PROGRAM
        && locked.policy().get(Procedures.STATE_NEWBORN_DAYS) > 0) {
      grantStateProgram(locked, locked.member(baby.ref()), mothers);
    } else {
      decideCase.decide(locked);
    }
    return locked.view();
  }

  /**
   * The days of a state's own program. They end through the notice gate, in the letter that grants
   * them.
   */
  private void grantStateProgram(LockedCase locked, Member baby, Holding mothers) {
    Policy policy = locked.policy();
    int days = policy.get(Procedures.STATE_NEWBORN_DAYS);
    int monthsBack = policy.get(Procedures.STATE_NEWBORN_MONTHS_BACK);
    LocalDate born = baby.person().birthDate();
    LocalDate start = Dates.later(born, locked.today().minusMonths(monthsBack).withDayOfMonth(1));
    LocalDate last = born.plusDays(days);
    boolean over = last.isBefore(locked.today());
    if (start.isAfter(last)) {
      return;
    }
    var given =
        new CoveredDays(
            CoverageProgram.STATE_PROGRAM, Category.DEEMED_NEWBORN, start, over ? last : null);
    locked.coverageOf(baby).grant(mothers.with(given));
    locked.update(baby, edit -> edit.stage(Stage.DECIDED).byHand(true));
    CaseDeadlines.followApplications(locked);
    String task = "Try " + baby.name().full() + " for other coverage before " + last + ".";
    locked.raiseTask(TaskKind.REVIEW_BY_HAND, baby.ref(), task);
    String program = Procedures.stateProgram(policy.on(born)).orElse("the state's program");
    List<Step> grounds = List.of(Finding.STATE_PROGRAM_NEWBORN.with(program, days));
    var news = MemberNews.of(baby.ref(), MemberResult.Result.APPROVED_PAST_MONTHS, grounds, start);
    List<Ending> endings = List.of(Ending.of(baby.ref(), grounds, null));
    var closure = over ? null : ClosureProposal.of(ClosureReason.PERIOD_ENDED, endings, last);
    announceDecision.announce(locked, mothers.decisionId(), List.of(news), null, closure);
  }

  private static List<String> check(LockedCase locked, Newborn baby, Member mother) {
    Dates.since(
        "birthDate",
        baby.birthDate(),
        locked.today().minusYears(1),
        "a year ago; add an older child by a change",
        locked.actor());
    if (locked.find(baby.ref()).isPresent()) {
      throw Refusal.invalid("ref", "is used by another person");
    }
    if (!mother.person().birthDate().isBefore(baby.birthDate())) {
      throw Refusal.invalid("mother", "was not born before the baby");
    }
    if (baby.mother().equals(baby.otherParent())) {
      throw Refusal.invalid("otherParent", "is the mother");
    }
    return baby.otherParent() == null
        ? List.of(mother.ref())
        : List.of(mother.ref(), locked.named("otherParent", baby.otherParent()).ref());
  }
}
