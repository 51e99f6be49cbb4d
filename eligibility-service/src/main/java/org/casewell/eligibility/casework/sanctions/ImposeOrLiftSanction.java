package org.casewell.eligibility.casework.sanctions;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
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
import org.casewell.rules.facts.SanctionReason;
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
    LocalDate today = target.today();
    LocalDate notBefore = requireNonNullElse(asked.notBefore(), today);
    if (notBefore.isBefore(today) || notBefore.isAfter(today.plusYears(1))) {
      throw Refusal.invalid("notBefore", "must be within a year from today, " + today);
    }
    LockedCase locked = target.withOtherCases().edit(ifMatch);
    List<Member> barred = peopleOf(asked, locked.file());
    SanctionReason reason = asked.reason();
    locked.note(
        "sanction.imposed", "Sanctioned " + CaseJournal.names(barred) + ": " + reason + ".");
    var endings = new ArrayList<Ending>();
    for (Member member : barred) {
      locked.updatePerson(member.id(), (people, person) -> people.setSanction(person, reason));
      Holding held = member.timeline().ongoing().orElse(null);
      if (held != null && !held.caseId().equals(locked.id())) {
        LockedCase other = locks.edit(held.caseId(), locked.actor());
        CaseDeadlines.requireDecision(other, today, "a member was sanctioned on another case");
      }
      if (member.coverage().reaches(today)) {
        endings.add(Ending.of(member, Finding.of(reason).with()));
      }
    }
    String code = locked.policy().get(Procedures.NOTICE_CODES).get(reason.name());
    var proposal = ClosureProposal.of(ClosureReason.SANCTION, endings, asked.notBefore());
    UUID closureId = endings.isEmpty() ? null : gate.propose(locked, proposal.coded(code)).id();
    List<String> refs = barred.stream().map(Member::ref).toList();
    var sanction =
        new Sanction(UUID.randomUUID(), locked.id(), reason, code, refs, today, closureId, null);
    return sanctions.add(locked, sanction);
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
    LocalDate imposedOn = sanction.imposedOn();
    String imposed = "the sanction, of " + imposedOn;
    Dates.since("cooperatedOn", cooperatedOn, imposedOn, imposed, locked.actor());
    LocalDate from = cooperatedOn.withDayOfMonth(1);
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
    LocalDate decidedAsOf = locked.file().decidedAsOf();
    for (Member member : locked.where(one -> sanction.people().contains(one.ref()))) {
      if (member.stage() != Stage.DECIDED || !member.facts().applies()) {
        continue;
      }
      if (member.timeline().ongoing().isEmpty()) {
        locked.update(member, edit -> edit.applyOn(Dates.later(from, member.appliedOn())));
      } else if (decidedAsOf != null && decidedAsOf.isAfter(imposedOn)) {
        CaseDeadlines.requireDecision(locked, target.today(), "facts changed during a sanction");
      }
    }
    CaseDeadlines.followApplications(locked);
    return sanctions.save(locked, sanction.lifted(from));
  }

  /** Those whom the request names, or else every applicant at home who can be sanctioned. */
  private static List<Member> peopleOf(NewSanction asked, CaseFile file) {
    Predicate<Member> allowed = member -> canBeSanctioned(member, file.policy());
    List<Member> people =
        asked.people() != null
            ? file.named("people", asked.people())
            : file.where(allowed.and(one -> one.facts().applies() && one.removedOn() == null));
    if (people.stream().anyMatch(member -> member.person().sanction() != null)) {
      throw Refusal.wrongState("ALREADY_SANCTIONED", "Someone named has a sanction in force.");
    }
    if (people.isEmpty() || !people.stream().allMatch(allowed)) {
      throw Refusal.byRule(
          "COVERAGE_PROTECTED",
          "Only living adults who are neither pregnant nor postpartum, and have no sanction yet, can be sanctioned.");
    }
    return people;
  }

  private static boolean canBeSanctioned(Member member, Policy policy) {
    return member.isAlive()
        && member.person().sanction() == null
        && !member.facts().youngerThan(CHILD_UNDER_AGE, policy.date())
        && member.facts().pregnancy() == null
        && member.protection(policy).isEmpty();
  }
}
