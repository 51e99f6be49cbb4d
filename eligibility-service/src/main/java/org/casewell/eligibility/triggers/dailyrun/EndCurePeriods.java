package org.casewell.eligibility.triggers.dailyrun;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberEdit;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.renewals.renewal.RenewalFile;

/**
 * Decides an application when the time to show community engagement has run out: 42 CFR 435.558(d).
 */
@Singleton
class EndCurePeriods implements DailyStep {
  private final DecideCase decideCase;

  EndCurePeriods(DecideCase decideCase) {
    this.decideCase = decideCase;
  }

  @Override
  public void act(LockedCase locked, RenewalFile renewalFile) {
    List<Member> over =
        locked.where(
            member -> deadline(member, renewalFile).filter(locked.today()::isAfter).isPresent());
    if (!over.isEmpty()) {
      over.forEach(member -> locked.update(member, MemberEdit::endCurePeriod));
      decideCase.decide(locked);
    }
  }

  @Override
  public Stream<LocalDate> days(LockedCase locked, RenewalFile renewalFile) {
    return renewalFile.members().stream()
        .flatMap(member -> deadline(member, renewalFile).stream())
        .map(due -> due.plusDays(1));
  }

  private static Optional<LocalDate> deadline(Member member, RenewalFile renewalFile) {
    return renewalFile
        .lastRequest(member.ref(), ItemKind.ENGAGEMENT)
        .filter(
            request ->
                member.stage() == Stage.PENDING
                    && !member.cureOver()
                    && request.status() != RequestStatus.AWAITING_NOTICE
                    && !request.askedOn().isBefore(member.appliedOn()))
        .map(InformationRequest::dueOn);
  }
}
