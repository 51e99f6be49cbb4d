package org.casewell.eligibility.deciding.requests;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.MissingItems;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Finds the mailed requests that a household has not answered in time. 42 CFR 435.952(d) allows no
 * action for missing information without one.
 */
public record MissedDeadlines(List<InformationRequest> requests, LocalDate today) {
  /**
   * The latest deadline that a member has missed, either for proof of status or for anything else.
   */
  public Optional<LocalDate> of(Member member, boolean proofOfStatus) {
    return overdue()
        .filter(
            request ->
                request.items().stream()
                    .anyMatch(
                        item ->
                            item.bearsOn(member)
                                && (item.kind() == ItemKind.PROOF_OF_STATUS) == proofOfStatus))
        .map(InformationRequest::dueOn)
        .max(Comparator.naturalOrder());
  }

  /** The same, or a 422 when there is none. */
  public LocalDate require(Member member, boolean proofOfStatus) {
    return of(member, proofOfStatus)
        .orElseThrow(
            () ->
                Refusal.byRule(
                    "NO_DEADLINE_MISSED",
                    "No mailed request that bears on "
                        + member.name().full()
                        + " is past its deadline."));
  }

  /**
   * The ground for acting on missing information, with what is missing, or a 422 when no deadline
   * was missed.
   */
  public Step notProvided(Member member) {
    Step ground = Finding.INFORMATION_NOT_PROVIDED.with(require(member, false));
    for (RequestedItem item : overdue().flatMap(request -> request.items().stream()).toList()) {
      if (item.bearsOn(member) && item.kind() != ItemKind.PROOF_OF_STATUS) {
        ground = MissingItems.add(ground, item.kind().name(), item.person(), item.detail());
      }
    }
    return ground;
  }

  private Stream<InformationRequest> overdue() {
    return requests.stream()
        .filter(
            request -> request.status() == RequestStatus.OPEN && request.dueOn().isBefore(today));
  }
}
