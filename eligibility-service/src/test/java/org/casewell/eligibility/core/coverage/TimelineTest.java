package org.casewell.eligibility.core.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.casewell.eligibility.core.CaseId;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;

class TimelineTest {
  private static final LocalDate START = LocalDate.of(2026, 1, 1);
  private static final CaseId CASE = new CaseId(new UUID(0, 1));

  @Property(seed = "4", tries = 300)
  void eachDayHasTheBestCoverageThatWasGrantedForIt(@ForAll long seed) {
    var random = new Random(seed);
    List<Holding> granted = Stream.generate(() -> holding(random)).limit(6).toList();
    LocalDate lastDay = START.plusDays(random.nextInt(60));

    Timeline timeline = Timeline.EMPTY.grantAll(granted);
    Timeline ended = timeline.endedOn(lastDay, holding -> true);

    START
        .datesUntil(START.plusDays(70))
        .forEach(
            day -> {
              List<CoverageProgram> held = programsOn(day, timeline.holdings());
              assertThat(held).hasSize(Math.min(1, programsOn(day, granted).size()));
              assertThat(programsOn(day, granted))
                  .noneMatch(program -> program.isBetterThan(held.get(0)));
              assertThat(programsOn(day, ended.holdings()))
                  .isEqualTo(day.isAfter(lastDay) ? List.of() : held);
            });
    assertThat(ended.grantAll(timeline.after(lastDay, holding -> true)).holdings())
        .isEqualTo(timeline.holdings());
  }

  private static List<CoverageProgram> programsOn(LocalDate day, List<Holding> holdings) {
    return holdings.stream()
        .map(Holding::days)
        .filter(days -> days.includes(day))
        .map(CoveredDays::program)
        .toList();
  }

  private static Holding holding(Random random) {
    LocalDate start = START.plusDays(random.nextInt(40));
    CoverageProgram program =
        List.of(CoverageProgram.MEDICAID, CoverageProgram.CHIP, CoverageProgram.EMERGENCY_MEDICAID)
            .get(random.nextInt(3));
    return new Holding(
        new CoveredDays(
            program,
            Category.CHILD,
            start,
            random.nextInt(4) == 0 ? null : start.plusDays(random.nextInt(20))),
        CASE,
        CASE.value());
  }
}
