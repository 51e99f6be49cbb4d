package org.casewell.eligibility.programs.ssi;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.casewell.eligibility.casework.identity.SsnQuestion;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.RecordDeath;
import org.casewell.eligibility.programs.ssi.SsiChange.SsiEvent;
import org.casewell.eligibility.programs.ssi.SsiResult.SsiAction;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;

/**
 * Acts on one change that Social Security reports for a person on SSI: its start or end, Medicare,
 * a death, a move or a corrected SSN. If the two federal sources, SDX and SVES, disagree, a worker
 * gets a task and nothing else is done.
 */
@ApplicationScoped
class ApplySsiChange {
  /** These end coverage or change who a person is, with no decision. */
  private static final Set<SsiEvent> ACT_AT_ONCE =
      EnumSet.of(SsiEvent.DIED, SsiEvent.MOVED_OUT_OF_STATE, SsiEvent.SSN_CORRECTED);

  private final CaseLocks locks;
  private final PersonRepository people;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final RecordDeath recordDeath;
  private final ContinueAfterSsi continueAfterSsi;
  private final TaskRepository tasks;
  private final ReceiveNewRecipient receiveNewRecipient;
  private final RecordSsaFacts recordFacts;

  ApplySsiChange(
      CaseLocks locks,
      PersonRepository people,
      ClosureRepository closures,
      NoticeGate gate,
      RecordDeath recordDeath,
      ContinueAfterSsi continueAfterSsi,
      TaskRepository tasks,
      ReceiveNewRecipient receiveNewRecipient,
      RecordSsaFacts recordFacts) {
    this.locks = locks;
    this.people = people;
    this.closures = closures;
    this.gate = gate;
    this.recordDeath = recordDeath;
    this.continueAfterSsi = continueAfterSsi;
    this.tasks = tasks;
    this.receiveNewRecipient = receiveNewRecipient;
    this.recordFacts = recordFacts;
  }

  /** The same change again does nothing more. */
  @CaseAction
  SsiResult apply(SsiChange change, Actor actor) {
    if (change.event() == SsiEvent.BEGAN) {
      return receiveNewRecipient.receive(Recipient.of(change, actor), actor);
    }
    check(change, actor);
    Individual person = find(change, actor.scope()).orElse(null);
    List<LockedCase> all = person == null ? List.of() : locks.editCasesOf(person.id(), actor);
    if (person != null && all.isEmpty()) {
      // The record was merged while this waited for it.
      throw Refusal.busy();
    }
    List<LockedCase> cases =
        all.stream()
            .filter(one -> !one.file().presumptive() && one.file().isIn(actor.scope()))
            .toList();
    if (person == null || cases.isEmpty()) {
      return SsiResult.notFound();
    }
    LockedCase locked =
        cases.stream()
            .filter(one -> one.memberWho(person.id()).hasOngoingCoverage())
            .findFirst()
            .orElse(cases.get(cases.size() - 1));
    Member member = locked.memberWho(person.id());
    if (change.effectiveOn().isBefore(person.birthDate())) {
      throw Refusal.invalid("effectiveOn", "is before this person was born");
    }
    // A disagreement holds until the sources agree, or a worker closes its task.
    String dispute = aboutOf(SsiAction.FEEDS_DISAGREE, member);
    if (change.sves() == SsiChange.Sves.DISAGREES
        || (change.sves() == null && tasks.isOpen(locked.id(), TaskKind.SSI_QUESTION, dispute))) {
      return askWorker(
          locked,
          SsiAction.FEEDS_DISAGREE,
          member,
          "SDX reports "
              + change.event()
              + " and SVES disagrees. Ask the Social Security district manager, and send the change again when they agree; nothing is done meanwhile.");
    }
    if (ACT_AT_ONCE.contains(change.event())
        && member.isAlive()
        && all.stream().noneMatch(one -> hasHadSsi(one.memberWho(person.id()), one.policy()))) {
      return askWorker(
          locked,
          SsiAction.LEFT_TO_WORKER,
          member,
          "SDX reports %s from %s, and Casewell has no record that this person ever had SSI. It may be about someone else, so nothing was done. Confirm it and record it yourself, or mark this task done."
              .formatted(change.event(), change.effectiveOn()));
    }
    Optional<Ssn> other = Ssn.of(change.ssn()).filter(ssn -> !people.has(member.id(), ssn));
    if (change.event() == SsiEvent.SSN_CORRECTED
        || (other.isPresent() && member.person().hasSsn())) {
      return correctSsn(locked, member, other, change.event() == SsiEvent.SSN_CORRECTED);
    }
    locked.finishTask(TaskKind.SSI_QUESTION, member.ref());
    locked.finishTask(TaskKind.SSI_QUESTION, dispute);
    if (change.ssn() != null) {
      SsnQuestion.settle(locked, member);
    }
    if (!member.isAlive()) {
      return SsiResult.of(SsiAction.NO_CHANGE, member, null);
    }
    return switch (change.event()) {
      case DIED -> died(locked, member, change.effectiveOn());
      case MOVED_OUT_OF_STATE -> moved(locked, member, change);
      case MEDICARE_BEGAN -> recordFacts.medicare(locked, member.id(), change);
      default -> continueAfterSsi.ended(locked, member, change);
    };
  }

  private static boolean hasHadSsi(Member member, Policy policy) {
    return member.timeline().days().stream()
            .anyMatch(
                days -> days.category() == Category.SSI || days.category() == Category.AFTER_SSI)
        || member.versions().stream()
            .map(DatedFacts::facts)
            .anyMatch(
                facts ->
                    facts.incomes().stream().anyMatch(income -> income.type() == IncomeType.SSI)
                        || Benefits.getsSsi(facts, policy)
                        || (facts.ssiHistory() != null && facts.ssiHistory().received()));
  }

  private SsiResult died(LockedCase locked, Member member, LocalDate day) {
    LocalDate died = Dates.orToday("effectiveOn", day, locked.actor());
    LocalDate lastDay = recordDeath.record(locked, member, died).lastCoveredDay();
    return SsiResult.of(SsiAction.DEATH_RECORDED, member, lastDay);
  }

  /** The notice goes to the address of record, in case Social Security is wrong. */
  private SsiResult moved(LockedCase locked, Member member, SsiChange change) {
    if (!member.hasOngoingCoverage()
        || closures.looming(locked, member).stream()
            .anyMatch(closure -> closure.reason() == ClosureReason.MOVED_OUT_OF_STATE)) {
      return SsiResult.of(SsiAction.NO_CHANGE, member, null);
    }
    if (change.sves() == null) {
      return askWorker(
          locked,
          SsiAction.AWAITS_CONFIRMATION,
          member,
          "SDX reports a move out of state. Confirm the address with SVES, and send the change again.");
    }
    locked.note(
        "ssi.moved",
        "SDX and SVES show %s living out of state from %s."
            .formatted(member.name().full(), change.effectiveOn()));
    LocalDate notBefore =
        locked.policy().get(NonMagiSettings.SSI_MOVE_NEXT_MONTH)
            ? YearMonth.from(locked.today()).plusMonths(1).atEndOfMonth()
            : null;
    Ending ending =
        Ending.of(member.ref(), List.of(Finding.MOVED_OUT_OF_STATE.with(locked.state())), null);
    var proposal = ClosureProposal.of(ClosureReason.MOVED_OUT_OF_STATE, List.of(ending), notBefore);
    LocalDate lastDay = gate.propose(locked, proposal).lastCoveredDay();
    return SsiResult.of(SsiAction.CLOSURE_PROPOSED, member, lastDay);
  }

  private SsiResult correctSsn(
      LockedCase locked, Member member, Optional<Ssn> other, boolean asked) {
    if (other.isEmpty()) {
      SsnQuestion.settle(locked, member);
      return SsiResult.of(SsiAction.NO_CHANGE, member, null);
    }
    if (!asked || people.wouldShare(member.id(), other.get())) {
      return askWorker(
          locked,
          SsiAction.SSN_MISMATCH,
          member,
          asked
              ? "Another record has the SSN that SDX gives. Merge the two if they are one person, or else correct the wrong number."
              : "SDX has another SSN. Search SDX by name, and correct the number.");
    }
    locked.updatePerson(member.id(), (stored, person) -> stored.setSsn(person, other));
    SsnQuestion.settle(locked, member);
    locked.finishTask(TaskKind.SSI_QUESTION, member.ref());
    locked.note("ssi.ssn-corrected", member.name().full() + "'s SSN was corrected from SDX.");
    return SsiResult.of(SsiAction.SSN_CORRECTED, member, null);
  }

  private static SsiResult askWorker(
      LockedCase locked, SsiAction action, Member member, String question) {
    String text = member.name().full() + ": " + question;
    locked.raiseTask(TaskKind.SSI_QUESTION, aboutOf(action, member), locked.today(), text);
    return SsiResult.of(action, member, null);
  }

  private static String aboutOf(SsiAction question, Member member) {
    return switch (question) {
      case FEEDS_DISAGREE -> SsiTasks.aboutDispute(member);
      case SSN_MISMATCH -> SsnQuestion.about(member);
      default -> member.ref();
    };
  }

  /** A number that two records share names nobody. */
  private Optional<Individual> find(SsiChange change, Scope scope) {
    List<PersonId> found = people.identifiedBy(change.stateId(), Ssn.of(change.ssn()), scope);
    if (found.size() > 1) {
      throw Refusal.invalid("ssn", "is on more than one record; merge them, or give stateId");
    }
    return found.stream().findFirst().map(people::get);
  }

  private static void check(SsiChange change, Actor actor) {
    boolean correction = change.event() == SsiEvent.SSN_CORRECTED;
    if (correction
        ? change.stateId() == null || change.ssn() == null
        : change.stateId() == null && change.ssn() == null) {
      throw Refusal.invalid(
          "stateId",
          correction ? "and ssn are both required for SSN_CORRECTED" : "or ssn is required");
    }
    if (change.event() == SsiEvent.MEDICARE_BEGAN) {
      Dates.orToday("effectiveOn", change.effectiveOn(), actor);
    }
    if (change.effectiveOn().isAfter(actor.today().plusMonths(3))) {
      throw Refusal.invalid("effectiveOn", "is more than three months from today");
    }
  }
}
