package org.casewell.eligibility.deciding.closure;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.events.AdvanceNotice;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An end of coverage, or a move to lesser coverage, for some of a case's people. */
@Schema(
    description = "An end of coverage, or a move to lesser coverage, for some of a case's people.")
@Stored("closure")
public record Closure(
    @Schema(description = "The closure's id.") UUID id,
    @Schema(description = "The case.") UUID caseId,
    @Schema(description = "Why.") ClosureReason reason,
    @Schema(
            description = "The state's notice reason code, if it has one.",
            examples = "613",
            nullable = true)
        @Nullable String noticeCode,
    @Schema(description = "Where it stands.") ClosureStatus status,
    @Schema(description = "The day it was proposed.") LocalDate proposedOn,
    @Schema(
            description = "How its date is counted; null when it needs no advance notice.",
            nullable = true)
        @Nullable AdvanceNotice notice,
    @Schema(description = "The day its notice was mailed.", nullable = true)
        @Nullable LocalDate noticeMailedOn,
    @Schema(
            description =
                "The last covered day. While AWAITING_NOTICE, what it would be had the notice been mailed on the day of the proposal.")
        LocalDate lastCoveredDay,
    @Schema(
            description =
                "Whether its notice went again to an address from which it had come back. A second return does not hold it.")
        boolean secondTry,
    @Schema(
            description =
                "Whether it carries out a closure whose appeal has ended. Appealing it does not keep coverage going again.")
        boolean afterHearing,
    @Schema(description = "The people whom it is about.") List<Ending> people)
    implements CaseRecord {

  /** The people who have not been taken out of it. */
  public List<Ending> endings() {
    return people.stream().filter(ending -> !ending.lifted()).toList();
  }

  public boolean ends(String ref) {
    return status.stands() && endings().stream().anyMatch(ending -> ending.ref().equals(ref));
  }

  /** Whether it has yet to take effect: waiting, held, appealed, or with days to run. */
  public boolean loomsOver(String ref, LocalDate today) {
    return ends(ref) && (status != ClosureStatus.CONFIRMED || !lastCoveredDay.isBefore(today));
  }

  public Set<String> refs() {
    return endings().stream().map(Ending::ref).collect(toSet());
  }

  public boolean wasReconsideredFor(String ref) {
    return people.stream().anyMatch(ending -> ending.ref().equals(ref) && ending.reconsidered());
  }

  public Closure reconsideredFor(String ref) {
    return with(status, ending -> ending.ref().equals(ref) ? ending.reconsider() : ending);
  }

  Closure with(ClosureStatus next, UnaryOperator<Ending> change) {
    return new Closure(
        id,
        caseId,
        reason,
        noticeCode,
        next,
        proposedOn,
        notice,
        noticeMailedOn,
        lastCoveredDay,
        secondTry,
        afterHearing,
        people.stream().map(change).toList());
  }

  Closure mailed(LocalDate mailedOn, LocalDate lastDay) {
    return new Closure(
        id,
        caseId,
        reason,
        noticeCode,
        status,
        proposedOn,
        notice,
        mailedOn,
        lastDay,
        secondTry,
        afterHearing,
        people);
  }
}
