package org.casewell.eligibility.pages.casepage;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.PlanDescriptions;
import org.casewell.rules.enrollment.CoveredDays;

/**
 * The bar chart of coverage on a case's page, with one lane for each member. Positions are
 * percentages of its width.
 */
public record CoverageChart(List<Tick> ticks, List<Lane> lanes, double today) {
  private static final int MOST_TICKS = 6;
  private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);

  /** A month's name on the scale. */
  public record Tick(double at, String label) {}

  /** One run of coverage. */
  public record Bar(double at, double width, CoveredDays days, String plan) {}

  /** One member's runs. */
  public record Lane(Member member, List<Bar> bars) {}

  /** An open run reaches the right edge. */
  static CoverageChart of(
      CaseFile file, Function<Member, List<CoveredDays>> coverage, LocalDate today) {
    Map<String, List<CoveredDays>> runs =
        file.members().stream().collect(toMap(Member::ref, coverage));
    List<LocalDate> days =
        Stream.concat(
                Stream.of(today),
                runs.values().stream()
                    .flatMap(List::stream)
                    .flatMap(
                        run -> Stream.concat(Stream.of(run.start()), Stream.ofNullable(run.end()))))
            .toList();
    LocalDate first = Collections.min(days).withDayOfMonth(1).minusMonths(1);
    long step =
        ChronoUnit.MONTHS.between(first, Collections.max(days).plusMonths(1)) / MOST_TICKS + 1;
    LocalDate end = first.plusMonths(step * MOST_TICKS);
    long width = ChronoUnit.DAYS.between(first, end);
    Function<LocalDate, Double> at =
        day -> Math.round(10_000.0 * ChronoUnit.DAYS.between(first, day) / width) / 100.0;
    Function<CoveredDays, Bar> bar =
        run -> {
          double left = at.apply(run.start());
          double right = at.apply(run.end() == null ? end : run.end().plusDays(1));
          return new Bar(
              left, right - left, run, PlanDescriptions.name(run.program(), file.state()));
        };
    var lanes = new ArrayList<Lane>();
    for (Member member : file.members()) {
      lanes.add(
          new Lane(member, requireNonNull(runs.get(member.ref())).stream().map(bar).toList()));
    }
    List<Tick> ticks =
        IntStream.range(0, MOST_TICKS)
            .mapToObj(i -> first.plusMonths(i * step))
            .map(day -> new Tick(at.apply(day), MONTH.format(day)))
            .toList();
    return new CoverageChart(ticks, lanes, at.apply(today));
  }
}
