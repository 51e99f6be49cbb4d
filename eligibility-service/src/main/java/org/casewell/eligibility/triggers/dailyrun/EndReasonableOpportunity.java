package org.casewell.eligibility.triggers.dailyrun;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.rules.enrollment.CoverageProgram;

/**
 * Ends coverage when a reasonable opportunity period passes with no proof: 42 CFR 435.956(e). A
 * renewal that is under way does this itself.
 */
@Singleton
class EndReasonableOpportunity implements DailyStep {
  private final NoticeGate gate;

  EndReasonableOpportunity(NoticeGate gate) {
    this.gate = gate;
  }

  @Override
  public void act(LockedCase locked, RenewalFile renewalFile) {
    var endings = new ArrayList<Ending>();
    for (Member member : renewalFile.betweenRenewals()) {
      deadline(member, renewalFile)
          .filter(locked.today()::isAfter)
          .ifPresent(due -> endings.add(Ending.forUnprovedStatus(member, due)));
    }
    if (!endings.isEmpty()) {
      gate.propose(locked, ClosureProposal.of(ClosureReason.STATUS_NOT_VERIFIED, endings, null));
    }
  }

  @Override
  public Stream<LocalDate> days(LockedCase locked, RenewalFile renewalFile) {
    return renewalFile.betweenRenewals().stream()
        .flatMap(member -> deadline(member, renewalFile).stream())
        .map(due -> due.plusDays(1));
  }

  /** A closure that has been undone is not made again. */
  private static Optional<LocalDate> deadline(Member member, RenewalFile renewalFile) {
    if (member.coverage().goesOnIn(CoverageProgram.EMERGENCY_MEDICAID)) {
      return Optional.empty();
    }
    LocalDate lastClosed =
        renewalFile.closures().stream()
            .filter(closure -> closure.reason() == ClosureReason.STATUS_NOT_VERIFIED)
            .filter(
                closure ->
                    closure.people().stream().anyMatch(one -> one.ref().equals(member.ref())))
            .map(Closure::proposedOn)
            .reduce(LocalDate.MIN, Dates::later);
    return renewalFile.proofDueOn(member).filter(due -> !lastClosed.isAfter(due));
  }
}
