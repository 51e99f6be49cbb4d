package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.events.Address;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.jspecify.annotations.Nullable;

/**
 * Handles a worker's requests to propose a closure, reinstate its people, or send its notice again.
 */
@ApplicationScoped
class CloseCoverage {
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final RecordDeath recordDeath;
  private final InformationRequestRepository requests;

  CloseCoverage(
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      RecordDeath recordDeath,
      InformationRequestRepository requests) {
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.recordDeath = recordDeath;
    this.requests = requests;
  }

  @CaseAction
  Closure close(RequestedCase target, NewClosure asked, IfMatch ifMatch) {
    check(asked, target.today());
    if (asked.reason() == ClosureReason.DEATH) {
      return died(target.withOtherCases().editAnyKind(ifMatch), asked);
    }
    LockedCase locked = target.edit(ifMatch);
    List<Ending> endings =
        new ClosureGrounds(locked.file(), closures.of(locked), requests.of(locked))
            .endingsFor(asked);
    return gate.propose(locked, ClosureProposal.of(asked.reason(), endings, asked.notBefore()));
  }

  @CaseAction
  Closure reinstate(RequestedCase target, UUID id, Reinstatement asked) {
    LockedCase locked = target.withOtherCases().edit();
    Closure closure = closures.get(locked, id);
    if (!closure.status().stands() || closure.reason() == ClosureReason.SANCTION) {
      throw Refusal.wrongState(
          "NOT_REINSTATABLE",
          closure.status().stands()
              ? "Lift the sanction instead."
              : "This closure is " + closure.status() + ".");
    }
    List<Member> chosen =
        asked.people() == null
            ? locked.where(member -> closure.ends(member.ref()))
            : locked.named("people", asked.people());
    if (chosen.stream().anyMatch(member -> !closure.ends(member.ref()))) {
      throw Refusal.wrongState(
          "NOT_REINSTATABLE", "Someone named is not, or no longer, in this closure.");
    }
    locked.note(
        "closure.reinstated", "Reinstated " + CaseJournal.names(chosen) + ": " + asked.reason());
    if (closure.reason() == ClosureReason.DEATH) {
      recordDeath.reverse(locked, chosen.get(0));
      return closures.get(locked, id);
    }
    // A sanction outlives a closure, so it keeps out someone whose coverage has already ended.
    Set<String> refs =
        chosen.stream()
            .filter(
                member ->
                    member.person().sanction() == null || member.coverage().reaches(target.today()))
            .map(Member::ref)
            .collect(toSet());
    if (refs.isEmpty()) {
      throw Refusal.wrongState("NOT_REINSTATABLE", "Lift the sanction first.");
    }
    return reinstateCoverage.reinstate(locked, closure, refs);
  }

  /** After a return, or when the first letter was lost or held. */
  @CaseAction
  Closure resend(RequestedCase target, UUID id, @Nullable Address address) {
    LockedCase locked = target.edit();
    Closure closure = closures.get(locked, id);
    if (closure.status() != ClosureStatus.HELD
        && closure.status() != ClosureStatus.AWAITING_NOTICE) {
      throw Refusal.wrongState("NOT_WAITING", "This closure is " + closure.status() + ".");
    }
    Contact was = locked.file().contact();
    boolean moved = address != null && !address.equals(was.address());
    if (moved) {
      locked.setContact(was.at(requireNonNull(address)));
    }
    return gate.proposeAgain(locked, closure, closure.status() == ClosureStatus.HELD && !moved);
  }

  private Closure died(LockedCase locked, NewClosure asked) {
    List<Member> dead =
        asked.people() == null
            ? locked.where(Member::isAlive)
            : locked.named("people", asked.people());
    if (dead.size() != 1) {
      throw Refusal.invalid("people", "must name the one person who died");
    }
    Member member = dead.get(0);
    if (!member.isAlive()) {
      throw Refusal.wrongState(
          "ALREADY_CLOSING",
          "This death is already recorded. Reinstate its closure to correct it.");
    }
    LocalDate day = Dates.inLifeOf(member, "dateOfDeath", asked.dateOfDeath(), locked.actor());
    return recordDeath.record(locked, member, day);
  }

  private static void check(NewClosure asked, LocalDate today) {
    var faults = new ArrayList<Fault>();
    boolean death = asked.reason() == ClosureReason.DEATH;
    if (!asked.reason().isOutsideTheFacts()
        || asked.reason().comesFromRenewal()
        || asked.reason() == ClosureReason.PREMIUM_UNPAID) {
      faults.add(
          new Fault(
              "reason",
              "comes from a decision, a renewal, a sanction or the premium ledger, and cannot be asked for here"));
    }
    if (death != (asked.dateOfDeath() != null)) {
      faults.add(new Fault("dateOfDeath", death ? "is required for DEATH" : "is for DEATH only"));
    }
    if (asked.notBefore() != null
        && (death
            || asked.notBefore().isBefore(today)
            || asked.notBefore().isAfter(today.plusMonths(2)))) {
      faults.add(
          new Fault(
              "notBefore",
              death ? "is not for DEATH" : "must be within two months from today, " + today));
    }
    Refusal.unlessEmpty(faults);
  }
}
