package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One person's renewal at the end of one certification period.")
@Stored("renewal")
public record Renewal(
    @Schema(description = "The renewal's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The person's ref.", examples = "ana") String person,
    @Schema(description = "Where it stands. A closure takes effect only through its notice.")
        RenewalStatus status,
    @Schema(description = "The last day of the period.") LocalDate dueOn,
    @Schema(description = "The day the renewal began.") LocalDate startedOn,
    @Schema(description = "The latest packet; null when there has been none.", nullable = true)
        @Nullable Packet packet,
    @Schema(description = "The day it came to its result.", nullable = true)
        @Nullable LocalDate endedOn,
    @Schema(description = "The first day of the new period.", nullable = true)
        @Nullable LocalDate renewedFrom,
    @Schema(description = "The decision behind the result.", nullable = true)
        @Nullable UUID decisionId)
    implements CaseRecord {

  static Renewal begun(UUID id, Member member, LocalDate dueOn, LocalDate today) {
    return new Renewal(
        id,
        member.caseId(),
        member.ref(),
        RenewalStatus.AWAITING_DATA,
        dueOn,
        today,
        null,
        null,
        null,
        null);
  }

  Renewal with(RenewalStatus next, @Nullable Packet latest) {
    return new Renewal(
        id, caseId, person, next, dueOn, startedOn, latest, endedOn, renewedFrom, decisionId);
  }

  Renewal ended(
      RenewalStatus result,
      LocalDate today,
      @Nullable LocalDate newPeriod,
      @Nullable UUID decision) {
    return new Renewal(
        id, caseId, person, result, dueOn, startedOn, packet, today, newPeriod, decision);
  }

  /**
   * An open renewal as it ends when there is nothing left to renew: coverage has ended, or a birth
   * or a worker's decision has given a new period.
   */
  Optional<Renewal> endedIfMoot(Member member, LocalDate today) {
    if (!member.hasOngoingCoverage()) {
      return Optional.of(ended(RenewalStatus.OVERTAKEN, today, null, null));
    }
    return dueOn.equals(member.renewalDue())
        ? Optional.empty()
        : Optional.of(renewedOtherwise(hasForm() || member.byHand(), today));
  }

  Renewal renewedOtherwise(boolean byForm, LocalDate today) {
    return ended(RenewalStatus.renewed(byForm), today, dueOn.plusDays(1), null);
  }

  /**
   * The renewal once its closure is undone. It goes on from its form, or without one from the
   * beginning.
   */
  Renewal reopened(Member member) {
    Renewal again = begun(id, member, dueOn, startedOn);
    return hasForm() ? again.with(RenewalStatus.AWAITING_FORM, packet) : again;
  }

  boolean hasForm() {
    return packet != null && packet.isComplete();
  }

  /** The first day of the next period. When the agency is late, the days between stay covered. */
  LocalDate nextPeriodFrom(LocalDate today) {
    return Dates.later(dueOn.plusDays(1), today);
  }
}
