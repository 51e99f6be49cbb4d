package org.casewell.eligibility.core.coverage;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;

/**
 * One person's coverage in one state, as a value: by start, with runs joined. Only help with
 * Medicare overlaps anything.
 */
public final class Timeline {
  public static final Timeline EMPTY = new Timeline(List.of());

  private final List<Holding> holdings;

  private Timeline(List<Holding> holdings) {
    this.holdings = holdings;
  }

  /** From holdings that do not overlap. */
  public static Timeline of(Stream<Holding> holdings) {
    var joined = new ArrayDeque<Holding>();
    holdings
        .sorted(comparing(Timeline::isSavings).thenComparing(holding -> holding.days().start()))
        .forEachOrdered(
            next -> {
              Holding last = joined.peekLast();
              if (last != null
                  && last.caseId().equals(next.caseId())
                  && last.days().isSameKindAs(next.days())
                  && next.days().start().minusDays(1).equals(last.days().end())) {
                joined.removeLast();
                joined.addLast(last.with(last.days().over(last.days().start(), next.days().end())));
              } else {
                joined.addLast(next);
              }
            });
    return new Timeline(
        joined.stream().sorted(comparing(holding -> holding.days().start())).toList());
  }

  /** From a person's current spans in every state. */
  public static Timeline in(State state, List<CoverageSpan> spans) {
    return of(spans.stream().filter(span -> span.state() == state).map(CoverageSpan::holding));
  }

  public List<Holding> holdings() {
    return holdings;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Timeline timeline && holdings.equals(timeline.holdings);
  }

  @Override
  public int hashCode() {
    return holdings.hashCode();
  }

  public List<CoveredDays> days() {
    return holdings.stream().map(Holding::days).toList();
  }

  /** The coverage of a day, other than help with Medicare. */
  public Optional<Holding> on(LocalDate day) {
    return holdings.stream()
        .filter(holding -> !isSavings(holding) && holding.days().includes(day))
        .findFirst();
  }

  /** The coverage that has no last day, other than help with Medicare. */
  public Optional<Holding> ongoing() {
    return allOngoing().stream().filter(holding -> !isSavings(holding)).findFirst();
  }

  /** Whether the coverage that has no last day is in this program. */
  public boolean goesOnIn(CoverageProgram program) {
    return allOngoing().stream().anyMatch(holding -> holding.days().program() == program);
  }

  public Optional<Holding> ongoingSavings() {
    return allOngoing().stream().filter(Timeline::isSavings).findFirst();
  }

  public List<Holding> allOngoing() {
    return holdings.stream().filter(holding -> holding.days().end() == null).toList();
  }

  public boolean reaches(LocalDate day) {
    return holdings.stream().anyMatch(holding -> holding.days().reaches(day));
  }

  /** Whether every day that the other timeline covers has coverage here that is as good. */
  public boolean keepsAllOf(Timeline other) {
    return other.holdings.stream()
        .allMatch(
            held -> {
              Stream<Holding> lost = Stream.of(held);
              for (Holding here : holdings) {
                if (here.days().program().isAsGoodAs(held.days().program())) {
                  lost = lost.flatMap(part -> part.without(here.days()));
                }
              }
              return lost.findAny().isEmpty();
            });
  }

  public Timeline heldBy(CaseId caseId) {
    return new Timeline(
        holdings.stream().filter(holding -> holding.caseId().equals(caseId)).toList());
  }

  /** Adds days and takes nothing away: equal or better coverage stays, and lesser gives way. */
  public Timeline grant(Holding granted) {
    return put(granted, held -> granted.days().program().isBetterThan(held.days().program()));
  }

  /** The same, but equal coverage gives way too: to another category, or to another case. */
  public Timeline enroll(Holding granted) {
    return put(granted, held -> !held.days().program().isBetterThan(granted.days().program()));
  }

  public Timeline grantAll(List<Holding> granted) {
    Timeline timeline = this;
    for (Holding holding : granted) {
      timeline = timeline.grant(holding);
    }
    return timeline;
  }

  /** The parts of the chosen holdings that lie after a day. */
  public List<Holding> after(LocalDate lastDay, Predicate<Holding> chosen) {
    return holdings.stream()
        .filter(chosen)
        .flatMap(holding -> holding.without(holding.days().over(LocalDate.MIN, lastDay)))
        .toList();
  }

  /** Ends the chosen holdings on a day. */
  public Timeline endedOn(LocalDate lastDay, Predicate<Holding> chosen) {
    return of(
        holdings.stream()
            .flatMap(
                holding ->
                    chosen.test(holding)
                        ? holding.without(holding.days().over(lastDay.plusDays(1), null))
                        : Stream.of(holding)));
  }

  private Timeline put(Holding granted, Predicate<Holding> givesWay) {
    List<Holding> added = List.of(granted);
    var kept = new ArrayList<Holding>();
    for (Holding held : holdings) {
      if (isSavings(held) != isSavings(granted)) {
        kept.add(held);
      } else if (givesWay.test(held)) {
        held.without(granted.days()).forEach(kept::add);
      } else {
        kept.add(held);
        added = added.stream().flatMap(part -> part.without(held.days())).toList();
      }
    }
    return of(Stream.concat(kept.stream(), added.stream()));
  }

  private static boolean isSavings(Holding holding) {
    return holding.days().program().standsBeside();
  }
}
