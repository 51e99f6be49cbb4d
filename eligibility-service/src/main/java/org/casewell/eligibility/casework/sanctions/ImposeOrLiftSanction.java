package org.casewell.eligibility.casework.sanctions;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.trace.Finding;

/**
 * Imposes and lifts sanctions. Children, and people who are pregnant or postpartum, are never
 * sanctioned.
 */
@ApplicationScoped
class ImposeOrLiftSanction {
  private static final int CHILD_UNDER_AGE = 19;

  private final CaseRepository cases;
  private final MemberRepository members;
  private final PersonRepository people;
  private final SanctionRepository sanctions;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final CaseDeadlines deadlines;
  private final CaseJournal journal;

  ImposeOrLiftSanction(
      CaseRepository cases,
      MemberRepository members,
      PersonRepository people,
      SanctionRepository sanctions,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      CaseDeadlines deadlines,
      CaseJournal journal) {
    this.cases = cases;
    this.members = members;
    this.people = people;
    this.sanctions = sanctions;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.deadlines = deadlines;
    this.journal = journal;
  }

  @Transactional
  Sanction impose(UUID caseId, NewSanction asked, IfMatch ifMatch, Actor actor) {
    if (asked.notBefore() != null
        && (asked.notBefore().isBefore(actor.today())
            || asked.notBefore().isAfter(actor.today().plusYears(1)))) {
      throw Refusal.invalid("notBefore", "must be within a year from today, " + actor.today());
    }
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    List<Member> barred =
        asked.people() != null
            ? file.named("people", asked.people())
            : file.where(
                member ->
                    member.facts().applies()
                        && member.removedOn() == null
                        && member.person().sanction() == null
                        && canBeSanctioned(member, file.policy()));
    if (barred.stream().anyMatch(member -> member.person().sanction() != null)) {
      throw Refusal.wrongState("ALREADY_SANCTIONED", "Someone named has a sanction in force.");
    }
    if (barred.isEmpty()
        || !barred.stream().allMatch(member -> canBeSanctioned(member, file.policy()))) {
      throw Refusal.byRule(
          "COVERAGE_PROTECTED",
          "Only living adults who are neither pregnant nor postpartum, and have no sanction yet, can be sanctioned.");
    }
    barred.forEach(member -> people.setSanction(member.id(), asked.reason()));
    journal.record(
        file,
        "sanction.imposed",
        "Sanctioned " + CaseJournal.names(barred) + ": " + asked.reason() + ".",
        actor);
    barred.forEach(
        member ->
            member
                .timeline()
                .ongoing()
                .filter(held -> !held.caseId().equals(caseId))
                .ifPresent(
                    held ->
                        deadlines.changed(
                            cases.get(held.caseId(), actor),
                            actor.today(),
                            "a member was sanctioned on another case",
                            actor)));
    List<Ending> endings =
        barred.stream()
            .filter(member -> member.coverage().reaches(actor.today()))
            .map(
                member -> Ending.of(member.ref(), List.of(Finding.of(asked.reason()).with()), null))
            .toList();
    String code = file.policy().get(Procedures.NOTICE_CODES).get(asked.reason().name());
    UUID closureId =
        endings.isEmpty()
            ? null
            : gate.propose(
                    file,
                    ClosureProposal.of(ClosureReason.SANCTION, endings, asked.notBefore())
                        .coded(code),
                    actor)
                .id();
    return sanctions.add(
        new Sanction(
            UUID.randomUUID(),
            caseId,
            asked.reason(),
            code,
            barred.stream().map(Member::ref).toList(),
            actor.today(),
            closureId,
            null));
  }

  /**
   * Coverage that the sanction took returns at once; anyone it kept out has an application again.
   */
  @Transactional
  Sanction lift(UUID caseId, UUID id, LocalDate cooperatedOn, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    Sanction sanction = sanctions.get(caseId, id);
    if (sanction.liftedFrom() != null) {
      throw Refusal.wrongState(
          "ALREADY_LIFTED", "This sanction was lifted from " + sanction.liftedFrom() + ".");
    }
    LocalDate from =
        YearMonth.from(
                Dates.since(
                    "cooperatedOn",
                    cooperatedOn,
                    sanction.imposedOn(),
                    "the sanction, of " + sanction.imposedOn(),
                    actor))
            .atDay(1);
    List<Member> freed = file.where(member -> sanction.people().contains(member.ref()));
    freed.forEach(member -> people.setSanction(member.id(), null));
    journal.record(
        file,
        "sanction.lifted",
        "The sanction of " + CaseJournal.names(freed) + " is lifted from " + from + ".",
        actor);
    for (Closure closure : closures.of(caseId)) {
      Set<String> refs = sanction.people().stream().filter(closure::ends).collect(toSet());
      if (closure.reason() == ClosureReason.SANCTION && !refs.isEmpty()) {
        reinstateCoverage.reinstate(file, closure, refs, from, actor);
      }
    }
    for (Member member :
        cases
            .get(caseId, actor)
            .where(
                member ->
                    sanction.people().contains(member.ref())
                        && member.stage() == Stage.DECIDED
                        && member.facts().applies())) {
      if (member.timeline().ongoing().isEmpty()) {
        members.pend(member, Dates.later(from, member.appliedOn()));
      } else if (file.decidedAsOf() != null && file.decidedAsOf().isAfter(sanction.imposedOn())) {
        deadlines.changed(file, actor.today(), "facts changed during a sanction", actor);
      }
    }
    deadlines.updateApplication(caseId, actor);
    return sanctions.replace(sanction.lifted(from));
  }

  private static boolean canBeSanctioned(Member member, Policy policy) {
    return member.isAlive()
        && !member.facts().youngerThan(CHILD_UNDER_AGE, policy.date())
        && member.facts().pregnancy() == null
        && member.protection(policy).isEmpty();
  }
}
