package org.casewell.eligibility.triggers.dailyrun;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.eligibility.deciding.decision.DecisionRequest;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.platform.access.Actor;

/**
 * Decides an application when the time to show community engagement has run out: 42 CFR 435.558(d).
 */
@Singleton
class EndCurePeriods implements DailyStep {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final RenewalFileLoader renewalFiles;
  private final DecideCase decideCase;

  EndCurePeriods(
      CaseRepository cases,
      MemberRepository members,
      RenewalFileLoader renewalFiles,
      DecideCase decideCase) {
    this.cases = cases;
    this.members = members;
    this.renewalFiles = renewalFiles;
    this.decideCase = decideCase;
  }

  @Override
  public RenewalFile act(RenewalFile renewalFile, Actor actor) {
    List<Member> over =
        renewalFile
            .file()
            .where(
                member -> deadline(member, renewalFile).filter(actor.today()::isAfter).isPresent());
    if (over.isEmpty()) {
      return renewalFile;
    }
    UUID id = renewalFile.file().id();
    over.forEach(members::endCurePeriod);
    decideCase.decide(cases.get(id, actor), DecisionRequest.PLAIN, actor);
    return renewalFiles.of(id, actor);
  }

  @Override
  public Stream<LocalDate> days(RenewalFile renewalFile) {
    return renewalFile.file().members().stream()
        .flatMap(member -> deadline(member, renewalFile).stream())
        .map(due -> due.plusDays(1));
  }

  private static Optional<LocalDate> deadline(Member member, RenewalFile renewalFile) {
    return renewalFile
        .lastRequest(member.ref(), RequestedItem.ItemKind.ENGAGEMENT)
        .filter(
            request ->
                member.stage() == Stage.PENDING
                    && !member.cureOver()
                    && request.status() != InformationRequest.RequestStatus.AWAITING_NOTICE
                    && !request.askedOn().isBefore(member.appliedOn()))
        .map(InformationRequest::dueOn);
  }
}
