package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.events.Address;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Handles a worker's requests to reinstate a closure's people, or to send its notice again. */
@ApplicationScoped
class ReviseClosure {
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final RecordDeath recordDeath;

  ReviseClosure(
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      RecordDeath recordDeath) {
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.recordDeath = recordDeath;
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
      reviewWhatGaveWay(locked, closure, closure.refs());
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
    reviewWhatGaveWay(locked, closure, refs);
    return reinstateCoverage.reinstate(locked, closure, refs);
  }

  /** The reason of a closure that gave way to this one may still hold, and a decision finds out. */
  private void reviewWhatGaveWay(LockedCase locked, Closure undone, Set<String> refs) {
    if (undone.reason().needsAdvanceNotice()) {
      return;
    }
    closures.of(locked).stream()
        .takeWhile(earlier -> !earlier.id().equals(undone.id()))
        .filter(
            earlier ->
                earlier.status() == ClosureStatus.REPLACED
                    && !earlier.lastCoveredDay().isBefore(undone.lastCoveredDay()))
        .filter(
            earlier -> earlier.people().stream().anyMatch(ending -> refs.contains(ending.ref())))
        .findFirst()
        .ifPresent(
            earlier ->
                CaseDeadlines.requireDecision(
                    locked,
                    locked.today(),
                    "a closure for "
                        + earlier.reason()
                        + " had given way to one that is now undone"));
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
}
