package org.casewell.eligibility.renewals.engagement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.stored.Stored;
import org.jspecify.annotations.Nullable;

/**
 * One person's check of community engagement between renewals.
 *
 * @param firstMonth the first month that counts
 * @param requestId the notice of noncompliance, if the data fell short
 */
@Stored("interim-check")
public record InterimCheck(
    UUID id,
    CaseId caseId,
    String person,
    Status status,
    YearMonth firstMonth,
    LocalDate startedOn,
    @Nullable UUID requestId,
    @Nullable LocalDate endedOn)
    implements CaseRecord {

  /** Where a check stands. */
  public enum Status {
    OPEN,
    /** The person met the rule, is excluded, or is covered in another group. */
    CLEARED,
    /** A closure was proposed. */
    FAILED,
    /** A renewal, a change or a closure decides the person instead. */
    OVERTAKEN
  }

  static InterimCheck begun(Member member, YearMonth firstMonth, LocalDate today) {
    return new InterimCheck(
        UUID.randomUUID(),
        member.caseId(),
        member.ref(),
        Status.OPEN,
        firstMonth,
        today,
        null,
        null);
  }

  InterimCheck awaiting(UUID request) {
    return new InterimCheck(id, caseId, person, status, firstMonth, startedOn, request, endedOn);
  }

  InterimCheck ended(Status result, LocalDate today) {
    return new InterimCheck(id, caseId, person, result, firstMonth, startedOn, requestId, today);
  }

  InterimCheck reopened() {
    return new InterimCheck(
        id, caseId, person, Status.OPEN, firstMonth, startedOn, requestId, null);
  }
}
