package org.casewell.eligibility.deciding.closure;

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

  public ClosureProposal coded(@Nullable String code) {
    return new ClosureProposal(reason, people, day, secondTry, afterHearing, code);
  }

  public ClosureProposal about(List<Ending> endings) {
    return new ClosureProposal(reason, endings, day, secondTry, afterHearing, noticeCode);
  }
}
