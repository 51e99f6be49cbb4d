package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.events.Address;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/** What a worker does about closures. Each person is weighed alone. */
@ApplicationScoped
class CloseCoverage {
  private final CaseRepository cases;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final RecordDeath recordDeath;
  private final InformationRequestRepository requests;
  private final CaseJournal journal;

  CloseCoverage(
      CaseRepository cases,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      RecordDeath recordDeath,
      InformationRequestRepository requests,
      CaseJournal journal) {
    this.cases = cases;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.recordDeath = recordDeath;
    this.requests = requests;
    this.journal = journal;
  }

  @Transactional
  Closure close(UUID caseId, NewClosure asked, IfMatch ifMatch, Actor actor) {
    check(asked, actor.today());
    if (asked.reason() == ClosureReason.DEATH) {
      return died(recordDeath.editWithOtherCases(caseId, ifMatch, actor), asked, actor);
    }
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    List<Member> weighed =
        asked.people() != null
            ? file.named("people", asked.people())
            // The household's move says nothing of a member who has a home elsewhere.
            : file.where(
                member ->
                    member.coverage().reaches(actor.today())
                        && !(asked.reason() == ClosureReason.MOVED_OUT_OF_STATE
                            && (member.facts().livesElsewhere() || member.removedOn() != null)));
    var endings = new ArrayList<Ending>();
    Refusal obstacle =
        Refusal.wrongState("NOT_COVERED", "This case covers nobody whom that reason can apply to.");
    for (Member member : weighed) {
      try {
        endings.add(endingOf(file, member, asked, actor.today()));
      } catch (Refusal spared) {
        if (asked.people() != null) {
          throw spared;
        }
        obstacle = spared;
      }
    }
    if (endings.isEmpty()) {
      throw obstacle;
    }
    return gate.propose(
        file, ClosureProposal.of(asked.reason(), endings, asked.notBefore()), actor);
  }

  @Transactional
  Closure reinstate(UUID caseId, UUID id, Reinstatement asked, Actor actor) {
    CaseFile file = recordDeath.editWithOtherCases(caseId, new IfMatch(), actor);
    Closure closure = closures.get(caseId, id);
    if (!closure.status().stands() || closure.reason() == ClosureReason.SANCTION) {
      throw Refusal.wrongState(
          "NOT_REINSTATABLE",
          closure.status().stands()
              ? "Lift the sanction instead."
              : "This closure is " + closure.status() + ".");
    }
    List<Member> chosen =
        asked.people() == null
            ? file.where(member -> closure.ends(member.ref()))
            : file.named("people", asked.people());
    if (chosen.stream().anyMatch(member -> !closure.ends(member.ref()))) {
      throw Refusal.wrongState(
          "NOT_REINSTATABLE", "Someone named is not, or no longer, in this closure.");
    }
    journal.record(
        file,
        "closure.reinstated",
        "Reinstated " + CaseJournal.names(chosen) + ": " + asked.reason(),
        actor);
    if (closure.reason() == ClosureReason.DEATH) {
      recordDeath.reverse(file, chosen.get(0), actor);
      return closures.get(caseId, id);
    }
    // A sanction outlives a closure, so it keeps out someone whose coverage has already ended.
    Set<String> refs =
        chosen.stream()
            .filter(
                member ->
                    member.person().sanction() == null || member.coverage().reaches(actor.today()))
            .map(Member::ref)
            .collect(toSet());
    if (refs.isEmpty()) {
      throw Refusal.wrongState("NOT_REINSTATABLE", "Lift the sanction first.");
    }
    return reinstateCoverage.reinstate(file, closure, refs, LocalDate.MIN, actor);
  }

  /** After a return, or when the first letter was lost or held. */
  @Transactional
  Closure resend(UUID caseId, UUID id, @Nullable Address address, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    Closure closure = closures.get(caseId, id);
    if (closure.status() != ClosureStatus.HELD
        && closure.status() != ClosureStatus.AWAITING_NOTICE) {
      throw Refusal.wrongState("NOT_WAITING", "This closure is " + closure.status() + ".");
    }
    boolean moved = address != null && !address.equals(file.contact().address());
    if (moved) {
      cases.setContact(caseId, file.contact().at(requireNonNull(address)));
    }
    return reinstateCoverage.proposeAgain(
        file, closure, closure.status() == ClosureStatus.HELD && !moved, actor);
  }

  private Closure died(CaseFile file, NewClosure asked, Actor actor) {
    List<Member> dead =
        asked.people() == null ? file.where(Member::isAlive) : file.named("people", asked.people());
    if (dead.size() != 1) {
      throw Refusal.invalid("people", "must name the one person who died");
    }
    Member member = dead.get(0);
    if (!member.isAlive()) {
      throw Refusal.wrongState(
          "ALREADY_CLOSING",
          "This death is already recorded. Reinstate its closure to correct it.");
    }
    return recordDeath.record(
        file,
        member,
        Dates.since(
            "dateOfDeath",
            asked.dateOfDeath(),
            member.person().birthDate(),
            "this person was born",
            actor),
        actor);
  }

  /** One person's part, or the refusal that spares them. */
  private Ending endingOf(CaseFile file, Member member, NewClosure asked, LocalDate today) {
    ClosureReason reason = asked.reason();
    String who = member.name().full();
    if (!member.coverage().reaches(today) || !member.isAlive()) {
      throw Refusal.wrongState("NOT_COVERED", "This case does not cover " + who + ".");
    }
    if (closures.looming(member, today).stream()
        .anyMatch(
            closure ->
                closure.reason() == reason
                    && !(reason == ClosureReason.OWN_REQUEST
                        && closure
                            .lastCoveredDay()
                            .isAfter(requireNonNullElse(asked.notBefore(), today))))) {
      throw Refusal.wrongState(
          "ALREADY_CLOSING", who + "'s coverage is already ending for this reason.");
    }
    Optional<Step> protection =
        member.protection(file.policy()).filter(step -> !reason.endsProtectedCoverage());
    if (protection.isPresent()) {
      throw Refusal.byRule(
          "COVERAGE_PROTECTED",
          who
              + ": "
              + protection.get().explain().text()
              + " ("
              + protection.get().citation()
              + ")");
    }
    return switch (reason) {
      case MOVED_OUT_OF_STATE ->
          Ending.of(member.ref(), List.of(Finding.MOVED_OUT_OF_STATE.with(file.state())), null);
      case OWN_REQUEST -> Ending.of(member.ref(), List.of(Finding.ASKED_TO_END.with()), null);
      case WHEREABOUTS_UNKNOWN ->
          Ending.of(member.ref(), List.of(Finding.WHEREABOUTS_UNKNOWN.with()), null);
      case INFORMATION_NOT_PROVIDED ->
          Ending.of(
              member.ref(),
              List.of(
                  Finding.INFORMATION_NOT_PROVIDED.with(
                      requests.requireMissed(member, false, today))),
              null);
      case STATUS_NOT_VERIFIED ->
          Ending.forUnprovedStatus(member, requests.requireMissed(member, true, today));
      default -> throw new IllegalArgumentException(reason + " is not a worker's reason");
    };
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
