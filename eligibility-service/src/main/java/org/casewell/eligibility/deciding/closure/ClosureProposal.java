package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.events.AdvanceNotice;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/**
 * A closure that is to be made.
 *
 * @param day the last covered day of a closure that takes effect at once; for any other, a day
 *     through which coverage must run
 * @param noticeCode the state's code, where it is not that of the reason
 */
public record ClosureProposal(
    ClosureReason reason,
    List<Ending> people,
    @Nullable LocalDate day,
    boolean secondTry,
    boolean afterHearing,
    @Nullable String noticeCode) {
  public static ClosureProposal of(
      ClosureReason reason, List<Ending> people, @Nullable LocalDate day) {
    return new ClosureProposal(reason, people, day, false, false, null);
  }

  /** The state's rule for counting the last covered day from the mailing. */
  public static AdvanceNotice noticeIn(Policy policy, @Nullable LocalDate notBefore) {
    return new AdvanceNotice(
        policy.get(Procedures.NOTICE_DAYS), policy.get(Procedures.TO_MONTH_END), notBefore);
  }

  /** The closure as it stands on the policy's day, before any letter. */
  Closure on(CaseFile file) {
    LocalDate today = file.policy().date();
    AdvanceNotice notice = reason.needsAdvanceNotice() ? noticeIn(file.policy(), day) : null;
    return new Closure(
        UUID.randomUUID(),
        file.id(),
        reason,
        noticeCode != null
            ? noticeCode
            : file.policy().get(Procedures.NOTICE_CODES).get(reason.name()),
        ClosureStatus.AWAITING_NOTICE,
        today,
        notice,
        null,
        notice != null ? notice.lastCoveredDay(today) : requireNonNullElse(day, today),
        secondTry,
        afterHearing,
        people);
  }

  public ClosureProposal coded(@Nullable String code) {
    return new ClosureProposal(reason, people, day, secondTry, afterHearing, code);
  }

  public ClosureProposal about(List<Ending> endings) {
    return new ClosureProposal(reason, endings, day, secondTry, afterHearing, noticeCode);
  }
}
