package org.casewell.eligibility.core.letters;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.events.MemberResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.trace.Step;

/**
 * What one member is told.
 *
 * @param from the first day that it is about
 * @param remaining for MOVES, the programs that go on or follow
 */
public record MemberNews(
    String ref,
    MemberResult.Result result,
    List<Step> grounds,
    LocalDate from,
    List<CoverageProgram> remaining,
    List<Award.EarlierMonth> earlierMonths) {
  public static MemberNews of(
      String ref, MemberResult.Result result, List<Step> grounds, LocalDate from) {
    return new MemberNews(ref, result, grounds, from, List.of(), List.of());
  }

  public MemberNews adding(List<Step> more) {
    return new MemberNews(
        ref,
        result,
        Stream.concat(grounds.stream(), more.stream()).toList(),
        from,
        remaining,
        earlierMonths);
  }
}
