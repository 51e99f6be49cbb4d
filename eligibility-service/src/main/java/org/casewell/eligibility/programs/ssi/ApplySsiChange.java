package org.casewell.eligibility.programs.ssi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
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
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Finding;

/**
 * Finds the person and case that a change of SSI is about, and acts only when the federal sources
 * agree.
 */
@ApplicationScoped
class ApplySsiChange {
  private final PersonRepository people;

  private final CaseRepository cases;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final RecordDeath recordDeath;
  private final ContinueAfterSsi continueAfterSsi;
  private final TaskRepository tasks;
  private final CaseJournal journal;

  ApplySsiChange(
      PersonRepository people,
      CaseRepository cases,
      ClosureRepository closures,
      NoticeGate gate,
      RecordDeath recordDeath,
      ContinueAfterSsi continueAfterSsi,
      TaskRepository tasks,
      CaseJournal journal) {
    this.people = people;

    this.cases = cases;
    this.closures = closures;
    this.gate = gate;
    this.recordDeath = recordDeath;
    this.continueAfterSsi = continueAfterSsi;
    this.tasks = tasks;
    this.journal = journal;
  }

  /** The same change again does nothing more. */
  @Transactional
  SsiResult apply(SsiChange change, Actor actor) {
    check(change, actor);
    Individual person = find(change).orElse(null);
    List<CaseFile> files =
        person == null
            ? List.of()
            : cases.editAll(cases.of(person.id()), actor).stream()
                .filter(file -> !file.presumptive())
                .toList();
    if (person == null || files.isEmpty()) {
      return new SsiResult(SsiResult.SsiAction.NOT_FOUND, null, null, null, null);
    }
    CaseFile file =
        files.stream()
            .filter(one -> one.memberWho(person.id()).hasOngoingCoverage())
            .findFirst()
            .orElse(files.get(files.size() - 1));
    Member member = file.memberWho(person.id());
    if (change.effectiveOn().isBefore(person.birthDate())) {
      throw Refusal.invalid("effectiveOn", "is before this person was born");
    }
    // Once they have disagreed, only their agreement or a worker's closing of the task lifts the
    // hold.
    if (change.sves() == SsiChange.Sves.DISAGREES
        || (change.sves() == null
            && tasks.isOpen(
                file.id(),
                TaskKind.SSI_QUESTION,
                aboutOf(SsiResult.SsiAction.FEEDS_DISAGREE, member)))) {
      return hold(
          SsiResult.SsiAction.FEEDS_DISAGREE,
          member,
          "SDX reports "
              + change.event()
              + " and SVES disagrees. Ask the Social Security district manager; nothing is done meanwhile.",
          actor);
    }
    Optional<Ssn> other = Ssn.of(change.ssn()).filter(ssn -> !people.has(member.id(), ssn));
    if (change.event() == SsiChange.SsiEvent.SSN_CORRECTED
        || (other.isPresent() && member.person().hasSsn())) {
      return correctSsn(
          file, member, other, change.event() == SsiChange.SsiEvent.SSN_CORRECTED, actor);
    }
    List.of(member.ref(), aboutOf(SsiResult.SsiAction.FEEDS_DISAGREE, member))
        .forEach(about -> tasks.finish(file.id(), TaskKind.SSI_QUESTION, about, actor));
    return !member.isAlive()
        ? SsiResult.of(SsiResult.SsiAction.NO_CHANGE, member, null)
        : switch (change.event()) {
          case DIED ->
              SsiResult.of(
                  SsiResult.SsiAction.DEATH_RECORDED,
                  member,
                  recordDeath
                      .record(
                          file,
                          member,
                          Dates.since(
                              "effectiveOn",
                              change.effectiveOn(),
                              person.birthDate(),
                              "this person was born",
                              actor),
                          actor)
                      .lastCoveredDay());
          case MOVED_OUT_OF_STATE -> moved(file, member, change, actor);
          default -> continueAfterSsi.ended(file, member, change, actor);
        };
  }

  /** The notice goes to the address of record, in case Social Security is wrong. */
  private SsiResult moved(CaseFile file, Member member, SsiChange change, Actor actor) {
    if (!member.hasOngoingCoverage()
        || closures.looming(member, actor.today()).stream()
            .anyMatch(closure -> closure.reason() == ClosureReason.MOVED_OUT_OF_STATE)) {
      return SsiResult.of(SsiResult.SsiAction.NO_CHANGE, member, null);
    }
    if (change.sves() == null) {
      return hold(
          SsiResult.SsiAction.AWAITS_CONFIRMATION,
          member,
          "SDX reports a move out of state. Confirm the address with SVES, and send the change again.",
          actor);
    }
    journal.record(
        file,
        "ssi.moved",
        "SDX and SVES show "
            + member.name().full()
            + " living out of state from "
            + change.effectiveOn()
            + ".",
        actor);
    LocalDate notBefore =
        file.policy().get(NonMagiSettings.SSI_MOVE_NEXT_MONTH)
            ? YearMonth.from(actor.today()).plusMonths(1).atEndOfMonth()
            : null;
    Ending ending =
        Ending.of(member.ref(), List.of(Finding.MOVED_OUT_OF_STATE.with(file.state())), null);
    return SsiResult.of(
        SsiResult.SsiAction.CLOSURE_PROPOSED,
        member,
        gate.propose(
                file,
                ClosureProposal.of(ClosureReason.MOVED_OUT_OF_STATE, List.of(ending), notBefore),
                actor)
            .lastCoveredDay());
  }

  private SsiResult correctSsn(
      CaseFile file, Member member, Optional<Ssn> other, boolean asked, Actor actor) {
    if (other.isEmpty()) {
      return SsiResult.of(SsiResult.SsiAction.NO_CHANGE, member, null);
    }
    if (!asked || people.wouldShare(member.id(), other.get())) {
      return hold(
          SsiResult.SsiAction.SSN_MISMATCH,
          member,
          asked
              ? "Another record has the SSN that SDX gives. See whether the two are one person."
              : "SDX has another SSN. Search SDX by name, and correct the number.",
          actor);
    }
    people.setSsn(member.id(), other);
    tasks.finish(file.id(), TaskKind.SSI_QUESTION, member.ref(), actor);
    journal.record(
        file, "ssi.ssn-corrected", member.name().full() + "'s SSN was corrected from SDX.", actor);
    return SsiResult.of(SsiResult.SsiAction.SSN_CORRECTED, member, null);
  }

  private SsiResult hold(SsiResult.SsiAction action, Member member, String text, Actor actor) {
    tasks.raise(
        member.caseId(),
        TaskKind.SSI_QUESTION,
        aboutOf(action, member),
        actor.today(),
        member.name().full() + ": " + text,
        actor);
    return SsiResult.of(action, member, null);
  }

  private static String aboutOf(SsiResult.SsiAction question, Member member) {
    return question == SsiResult.SsiAction.FEEDS_DISAGREE ? "SVES " + member.ref() : member.ref();
  }

  /** A number that two records share names nobody. */
  private Optional<Individual> find(SsiChange change) {
    List<UUID> found = people.identifiedBy(change.stateId(), Ssn.of(change.ssn()));
    if (found.size() > 1) {
      throw Refusal.invalid("ssn", "is on more than one record; merge them, or give stateId");
    }
    return found.stream().findFirst().map(people::get);
  }

  private static void check(SsiChange change, Actor actor) {
    boolean correction = change.event() == SsiChange.SsiEvent.SSN_CORRECTED;
    if (correction
        ? change.stateId() == null || change.ssn() == null
        : change.stateId() == null && change.ssn() == null) {
      throw Refusal.invalid(
          "stateId",
          correction ? "and ssn are both required for SSN_CORRECTED" : "or ssn is required");
    }
    if (change.effectiveOn().isAfter(actor.today().plusMonths(3))) {
      throw Refusal.invalid("effectiveOn", "is more than three months from today");
    }
  }
}
