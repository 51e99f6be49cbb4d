package org.casewell.eligibility.core.coverage;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.rules.enrollment.CoveredDays;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "What happened to one run of a person's coverage. A run is known by its program, category and start.")
public record SpanChange(
    @Schema(description = "What happened.") Action action,
    @Schema(description = "The run as it now is; for CANCEL, as it was.") CoveredDays days) {
  @Schema(
      description =
          "ADD: a new run. TERMINATE: it ends, or ends sooner. CHANGE: it ends later, or is open again. CANCEL: none of its days stands. AUDIT: a line of the full file.")
  public enum Action {
    CANCEL,
    TERMINATE,
    CHANGE,
    ADD,
    AUDIT
  }

  /**
   * Days are taken before any are given, so a system that applies these in order never holds an
   * overlap.
   */
  static List<SpanChange> between(Timeline before, Timeline after) {
    List<CoveredDays> was = before.days();
    List<CoveredDays> now = after.days();
    Stream<SpanChange> gone =
        was.stream()
            .filter(old -> sameRun(old, now).isEmpty())
            .map(old -> new SpanChange(Action.CANCEL, old));
    Stream<SpanChange> other =
        now.stream()
            .filter(days -> !was.contains(days))
            .map(
                days ->
                    new SpanChange(
                        sameRun(days, was)
                            .map(
                                old ->
                                    days.end() != null && old.reaches(days.end())
                                        ? Action.TERMINATE
                                        : Action.CHANGE)
                            .orElse(Action.ADD),
                        days));
    return Stream.concat(gone, other).sorted(comparing(SpanChange::action)).toList();
  }

  private static Optional<CoveredDays> sameRun(CoveredDays days, List<CoveredDays> among) {
    return among.stream()
        .filter(other -> other.isSameKindAs(days) && other.start().equals(days.start()))
        .findFirst();
  }
}
