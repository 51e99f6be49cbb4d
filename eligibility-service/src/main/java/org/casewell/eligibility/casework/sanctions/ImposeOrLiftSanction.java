package org.casewell.eligibility.casework.sanctions;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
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

  private final CaseLocks locks;
  private final SanctionRepository sanctions;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;

  ImposeOrLiftSanction(
      CaseLocks locks,
      SanctionRepository sanctions,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage) {
    this.locks = locks;
    this.sanctions = sanctions;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
  }

  @CaseAction
  Sanction impose(RequestedCase target, NewSanction asked, IfMatch ifMatch) {
    if (asked.notBefore() != null
        && (asked.notBefore().isBefore(target.today())
            || asked.notBefore().isAfter(target.today().plusYears(1)))) {
      throw Refusal.invalid("notBefore", "must be within a year from today, " + target.today());
    }
    LockedCase locked = target.withOtherCases().edit(ifMatch);
    List<Member> barred =
        asked.people() != null
            ? locked.named("people", asked.people())
            : locked.where(
                member ->
                    member.facts().applies()
                        && member.removedOn() == null
                        && member.person().sanction() == null
                        && canBeSanctioned(member, locked.policy()));
    if (barred.stream().anyMatch(member -> member.person().sanction() != null)) {
      throw Refusal.wrongState("ALREADY_SANCTIONED", "Someone named has a sanction in force.");
    }
    if (barred.isEmpty()
        || !barred.stream().allMatch(member -> canBeSanctioned(member, locked.policy()))) {
      throw Refusal.byRule(
          "COVERAGE_PROTECTED",
          "Only living adults who are neither pregnant nor postpartum, and have no sanction yet, can be sanctioned.");
    }
    barred.forEach(
        member ->
            locked.updatePerson(
                member.id(), (people, person) -> people.setSanction(person, asked.reason())));
    locked.note(
        "sanction.imposed",
        "Sanctioned " + CaseJournal.names(barred) + ": " + asked.reason() + ".");
    barred.forEach(
        member ->
            member
                .timeline()
                .ongoing()
                .filter(held -> !held.caseId().equals(target.id()))
                .ifPresent(
                    held ->
                        CaseDeadlines.requireDecision(
                            locks.edit(held.caseId(), target.actor()),
                            target.today(),
                            "a member was sanctioned on another case")));
    List<Ending> endings =
        barred.stream()
            .filter(member -> member.coverage().reaches(target.today()))
            .map(
                member -> Ending.of(member.ref(), List.of(Finding.of(asked.reason()).with()), null))
            .toList();
    String code = locked.policy().get(Procedures.NOTICE_CODES).get(asked.reason().name());
    UUID closureId =
        endings.isEmpty()
            ? null
            : gate.propose(
                    locked,
                    ClosureProposal.of(ClosureReason.SANCTION, endings, asked.notBefore())
                        .coded(code))
                .id();
    return sanctions.add(
        locked,
        new Sanction(
            UUID.randomUUID(),
            target.id(),
            asked.reason(),
            code,
            barred.stream().map(Member::ref).toList(),
            target.today(),
            closureId,
            null));
  }

  /**
   * Coverage that the sanction took returns at once; anyone it kept out has an application again.
   */
  @CaseAction
  Sanction lift(RequestedCase target, UUID id, LocalDate cooperatedOn) {
    LockedCase locked = target.edit();
    Sanction sanction = sanctions.get(locked, id);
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
                    target.actor()))
            .atDay(1);
    List<Member> freed = locked.where(member -> sanction.people().contains(member.ref()));
    freed.forEach(
        member ->
            locked.updatePerson(member.id(), (people, person) -> people.setSanction(person, null)));
    locked.note(
        "sanction.lifted",
        "The sanction of " + CaseJournal.names(freed) + " is lifted from " + from + ".");
    for (Closure closure : closures.of(locked)) {
      Set<String> refs = sanction.people().stream().filter(closure::ends).collect(toSet());
      if (closure.reason() == ClosureReason.SANCTION && !refs.isEmpty()) {
        reinstateCoverage.reinstateFrom(locked, closure, refs, from);
      }
    }
    for (Member member :
        locked.where(
            member ->
                sanction.people().contains(member.ref())
                    && member.stage() == Stage.DECIDED
                    && member.facts().applies())) {
      if (member.timeline().ongoing().isEmpty()) {
        locked.update(member, edit -> edit.applyOn(Dates.later(from, member.appliedOn())));
      } else if (locked.file().decidedAsOf() != null
          && locked.file().decidedAsOf().isAfter(sanction.imposedOn())) {
        CaseDeadlines.requireDecision(locked, target.today(), "facts changed during a sanction");
      }
    }
    CaseDeadlines.followApplications(locked);
    return sanctions.save(locked, sanction.lifted(from));
  }

  private static boolean canBeSanctioned(Member member, Policy policy) {
    return member.isAlive()
        && !member.facts().youngerThan(CHILD_UNDER_AGE, policy.date())
        && member.facts().pregnancy() == null
        && member.protection(policy).isEmpty();
  }
}
