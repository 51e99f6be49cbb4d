package org.casewell.eligibility.closure;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closure that is to be made.
 *
 * @param day the last covered day of a closure that takes effect at once; for any other, a day
 *     through which coverage must run
 * @param noticeCode the state's code, where it is not that of the reason
 */
public record Proposal(
    ClosureReason reason,
    List<Ending> people,
    @Nullable LocalDate day,
    boolean secondTry,
    boolean afterHearing,
    @Nullable String noticeCode) {
  public static Proposal of(ClosureReason reason, List<Ending> people, @Nullable LocalDate day) {
    return new Proposal(reason, people, day, false, false, null);
  }

  public Proposal coded(@Nullable String code) {
    return new Proposal(reason, people, day, secondTry, afterHearing, code);
  }

  public Proposal about(List<Ending> endings) {
    return new Proposal(reason, endings, day, secondTry, afterHearing, noticeCode);
  }
}
