package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;

/**
 * Handles a worker's request to close coverage. {@link ReviseClosure} handles their later requests
 * about the closure.
 */
@ApplicationScoped
class CloseCoverage {
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final RecordDeath recordDeath;
  private final InformationRequestRepository requests;
  private final ReinstateCoverage reinstateCoverage;

  CloseCoverage(
      ClosureRepository closures,
      NoticeGate gate,
      RecordDeath recordDeath,
      InformationRequestRepository requests,
      ReinstateCoverage reinstateCoverage) {
    this.closures = closures;
    this.gate = gate;
    this.recordDeath = recordDeath;
    this.requests = requests;
    this.reinstateCoverage = reinstateCoverage;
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
    if (!asked.reason().needsAdvanceNotice()) {
      reinstateCoverage.makeWayFor(
          locked,
          endings.stream().map(Ending::ref).collect(toSet()),
          requireNonNullElse(asked.notBefore(), locked.today()));
    }
    return gate.propose(locked, ClosureProposal.of(asked.reason(), endings, asked.notBefore()));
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
    if (!asked.reason().askedByWorker()) {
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
