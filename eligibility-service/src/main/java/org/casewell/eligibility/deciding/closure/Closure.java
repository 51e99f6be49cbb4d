package org.casewell.eligibility.deciding.closure;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.events.AdvanceNotice;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description = "An end of coverage, or a move to lesser coverage, for some of a case's people.")
@Stored("closure")
public record Closure(
    @Schema(description = "The closure's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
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

  /** Those of a case's closures that have yet to take effect for a member. */
  public static List<Closure> looming(List<Closure> all, Member member, LocalDate today) {
    return all.stream().filter(closure -> closure.loomsOver(member.ref(), today)).toList();
  }

  /**
   * The refs of those whose closure has yet to fix a last day, because its letter has not reached
   * them.
   */
  public static Set<String> awaitingNotice(List<Closure> all) {
    return all.stream()
        .filter(Closure::awaitsNotice)
        .flatMap(closure -> closure.refs().stream())
        .collect(toSet());
  }

  boolean awaitsNotice() {
    return status == ClosureStatus.AWAITING_NOTICE || status == ClosureStatus.HELD;
  }

  /** The part of someone whom it ends. */
  public Ending endingOf(String ref) {
    return endings().stream().filter(ending -> ending.ref().equals(ref)).findFirst().orElseThrow();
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

  /**
   * The closure once its notice is mailed. One that waits for it counts its last day from the
   * mailing, and never from before today.
   */
  Closure mailed(LocalDate mailedOn, LocalDate today) {
    LocalDate lastDay =
        notice != null && status == ClosureStatus.AWAITING_NOTICE
            ? notice.lastCoveredDay(Dates.later(mailedOn, proposedOn), today)
            : lastCoveredDay;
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

  /** Mail that cannot be delivered twice no longer stops a closure: 42 CFR 431.213(d). */
  boolean stopsIfReturned() {
    return notice != null
        && !secondTry
        && (status == ClosureStatus.CONFIRMED || status == ClosureStatus.AWAITING_NOTICE);
  }

  /** The same closure, to be proposed again with a new notice. */
  ClosureProposal again(boolean toSameAddress, LocalDate today) {
    LocalDate day =
        notice != null
            ? notice.notBefore()
            : reason == ClosureReason.DEATH ? lastCoveredDay : Dates.later(lastCoveredDay, today);
    return new ClosureProposal(
        reason,
        endings().stream().map(Ending::afresh).toList(),
        day,
        toSameAddress,
        afterHearing || status == ClosureStatus.UNDER_APPEAL,
        noticeCode);
  }
}
