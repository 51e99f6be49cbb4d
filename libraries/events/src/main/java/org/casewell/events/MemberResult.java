package org.casewell.events;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one member of a household is told.
 *
 * @param coverage what the person has, from the first day that the letter is about
 * @param remaining for MOVES, the programs that go on or follow
 * @param noticeCode the state's own code for this result, apart from a closure's
 * @param medicare whether the person has Medicare, and so has no use for a Marketplace plan
 */
public record MemberResult(
    UUID personId,
    Name name,
    Result result,
    List<Period> coverage,
    List<String> remaining,
    List<MonthNotCovered> monthsNotCovered,
    @Nullable LocalDate renewalDue,
    List<Ground> reasons,
    @Nullable String noticeCode,
    boolean medicare) {
  public MemberResult(
      UUID personId,
      Name name,
      Result result,
      List<Period> coverage,
      List<String> remaining,
      List<MonthNotCovered> monthsNotCovered,
      @Nullable LocalDate renewalDue,
      List<Ground> reasons,
      @Nullable String noticeCode) {
    this(
        personId,
        name,
        result,
        coverage,
        remaining,
        monthsNotCovered,
        renewalDue,
        reasons,
        noticeCode,
        false);
  }

  /** The result in a word. */
  public enum Result {
    APPROVED,
    APPROVED_LIMITED,
    APPROVED_PAST_MONTHS,
    CHANGED,
    CONTINUES,
    RENEWED,
    RESTORED,
    NEEDS_INFORMATION,
    DENIED,
    WITHDRAWN,
    MOVES,
    ENDS
  }

  /** A month before the application that was asked for and not granted. */
  public record MonthNotCovered(YearMonth month, List<Ground> reasons) {}

  /** A reason, in the household's language. */
  public record Ground(String code, String text, String citation) {}
}
