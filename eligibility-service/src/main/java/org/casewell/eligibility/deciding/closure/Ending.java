package org.casewell.eligibility.deciding.closure;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.events.MemberResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One person's part in a closure.")
public record Ending(
    @Schema(description = "The person's ref.", examples = "ana") String ref,
    @Schema(description = "Why, as steps of a trace.") List<Step> grounds,
    @Schema(
            description =
                "The coverage that goes on or follows, whatever its dates say. Anything better, or of another kind, ends.")
        List<Holding> remaining,
    @Schema(description = "The days that the closure has taken.") List<Holding> daysEnded,
    @Schema(description = "Whether this person has since been taken out of the closure.")
        boolean lifted,
    @Schema(
            description =
                "Whether the months that it took have since been decided one by one, after a late answer or application.")
        boolean reconsidered) {

  public static Ending of(String ref, List<Step> grounds, @Nullable Holding next) {
    return leaving(ref, grounds, Stream.ofNullable(next).toList());
  }

  /** An end of all of a member's coverage, on one ground. */
  public static Ending of(Member member, Step ground) {
    return leaving(member.ref(), List.of(ground), List.of());
  }

  public static Ending leaving(String ref, List<Step> grounds, List<Holding> remaining) {
    return new Ending(ref, grounds, remaining, List.of(), false, false);
  }

  /**
   * 42 CFR 435.139: a noncitizen on Medicaid keeps emergency care, which needs no proof of status.
   */
  public static Ending forUnprovedStatus(Member member, LocalDate missed) {
    List<Step> grounds = List.of(Finding.STATUS_NOT_VERIFIED.with(missed));
    Holding held = member.coverage().ongoing().orElse(null);
    if (held == null
        || held.days().program() != CoverageProgram.MEDICAID
        || member.facts().citizenship() != Citizenship.NONCITIZEN) {
      return of(member.ref(), grounds, null);
    }
    CoveredDays was = held.days();
    var care =
        new CoveredDays(CoverageProgram.EMERGENCY_MEDICAID, was.category(), was.start(), null);
    return of(member.ref(), grounds, held.with(care));
  }

  public List<CoverageProgram> remainingPrograms() {
    return remaining.stream().map(holding -> holding.days().program()).toList();
  }

  public Ending adding(List<Step> more) {
    return new Ending(
        ref,
        Stream.concat(grounds.stream(), more.stream()).distinct().toList(),
        remaining,
        daysEnded,
        lifted,
        reconsidered);
  }

  /** Whether this is coverage of the closure's own case that is more than what remains. */
  Predicate<Holding> takes(CaseId caseId) {
    return holding ->
        holding.caseId().equals(caseId)
            && remainingPrograms().stream()
                .noneMatch(program -> program.isAsGoodAs(holding.days().program()));
  }

  Timeline applyTo(Timeline timeline, CaseId caseId, LocalDate lastDay) {
    List<Holding> following =
        timeline.after(lastDay, takes(caseId)).stream()
            .map(Holding::days)
            .flatMap(
                taken ->
                    remaining.stream()
                        .filter(next -> taken.program().isBetterThan(next.days().program()))
                        .map(next -> next.with(next.days().over(taken.start(), taken.end()))))
            .toList();
    return timeline.endedOn(lastDay, takes(caseId)).grantAll(following);
  }

  Ending having(List<Holding> taken) {
    return new Ending(
        ref,
        grounds,
        remaining,
        Stream.concat(daysEnded.stream(), taken.stream()).toList(),
        lifted,
        reconsidered);
  }

  /** The same before it has taken anything. */
  Ending afresh() {
    return leaving(ref, grounds, remaining);
  }

  Ending lift() {
    return new Ending(ref, grounds, remaining, daysEnded, true, reconsidered);
  }

  Ending reconsider() {
    return new Ending(ref, grounds, remaining, daysEnded, lifted, true);
  }

  MemberNews news(LocalDate from) {
    return new MemberNews(
        ref,
        remaining.isEmpty() ? MemberResult.Result.ENDS : MemberResult.Result.MOVES,
        grounds,
        from,
        remainingPrograms(),
        List.of());
  }
}
