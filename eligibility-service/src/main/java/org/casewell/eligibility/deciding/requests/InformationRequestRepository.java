package org.casewell.eligibility.deciding.requests;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Refusal;

/** The stored requests for information. */
@Singleton
public class InformationRequestRepository extends CaseRecordStore<InformationRequest> {
  InformationRequestRepository(Sql sql) {
    super(sql, "information_request", InformationRequest.class);
  }

  /**
   * The deadline that a member has missed: of a mailed request for proof of status, or of one for
   * anything else. 42 CFR 435.952(d) allows no action for missing information without one.
   */
  public Optional<LocalDate> missedBy(Member member, boolean proofOfStatus, LocalDate today) {
    return of(member.caseId()).stream()
        .filter(
            request ->
                request.status() == InformationRequest.RequestStatus.OPEN
                    && request.dueOn().isBefore(today))
        .filter(
            request ->
                request.items().stream()
                    .anyMatch(
                        item ->
                            item.bearsOn(member)
                                && (item.kind() == RequestedItem.ItemKind.PROOF_OF_STATUS)
                                    == proofOfStatus))
        .map(InformationRequest::dueOn)
        .max(Comparator.naturalOrder());
  }

  public LocalDate requireMissed(Member member, boolean proofOfStatus, LocalDate today) {
    return missedBy(member, proofOfStatus, today)
        .orElseThrow(
            () ->
                Refusal.byRule(
                    "NO_DEADLINE_MISSED",
                    "No mailed request that bears on "
                        + member.name().full()
                        + " is past its deadline."));
  }
}
