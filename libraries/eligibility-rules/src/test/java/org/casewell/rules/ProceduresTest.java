package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.casewell.policy.State;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.tables.WorkingDays;
import org.junit.jupiter.api.Test;

class ProceduresTest {
  private static final WorkingDays FEDERAL =
      Fixtures.ENGINE.book().on(State.PA, LocalDate.of(2026, 1, 1)).get(Procedures.WORKING_DAYS);

  @Test
  void theHolidaysOf2026AreThoseOf5Usc6103() {
    assertThat(
            LocalDate.of(2026, 1, 1)
                .datesUntil(LocalDate.of(2027, 1, 1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5 && !FEDERAL.includes(day))
                .map(day -> day.toString().substring(5)))
        .containsExactly(
            "01-01", "01-19", "02-16", "05-25", "06-19", "07-03", "09-07", "10-12", "11-11",
            "11-26", "12-25");
    assertThat(FEDERAL.includes(LocalDate.of(2027, 12, 31)))
        .as("New Year's Day 2028 is a Saturday")
        .isFalse();
  }

  @Property(seed = "1", tries = 200)
  void aDeadlineIsAWorkingDayWithThatManyBeforeIt(@ForAll long seed) {
    var random = new Random(seed);
    LocalDate day = LocalDate.of(2022, 1, 1).plusDays(random.nextInt(4000));
    int days = 1 + random.nextInt(30);

    LocalDate deadline = FEDERAL.after(day, days);

    assertThat(FEDERAL.includes(deadline)).isTrue();
    assertThat(day.plusDays(1).datesUntil(deadline.plusDays(1)).filter(FEDERAL::includes))
        .hasSize(days);
  }

  /** 42 CFR 431.17(c) keeps records for at least three years. */
  @Test
  void retentionIsOffUntilAnAgencyGivesThreeYearsOrMore() {
    var day = LocalDate.of(2027, 1, 1);
    String file = "retention.years:\n  - {from: 2026-01-01, value: %d, source: a schedule}\n";

    assertThat(State.values())
        .noneMatch(state -> Fixtures.ENGINE.book().on(state, day).has(Procedures.RETENTION_YEARS));
    assertThat(
            Fixtures.engineWith("PA", file.formatted(3))
                .book()
                .on(State.PA, day)
                .get(Procedures.RETENTION_YEARS))
        .isEqualTo(3);
    assertThatThrownBy(() -> Fixtures.engineWith("PA", file.formatted(2)))
        .hasMessageContainingAll("line 2", "from 3 to 100");
  }

  @Test
  void aBadHolidayNamesItsLine() {
    assertThatThrownBy(
            () ->
                Fixtures.engineWith(
                    "PA",
                    "calendar.holidays:\n  - {from: 2026-01-01, value: [Funday from 01-15], source: a bulletin}\n"))
        .hasMessageContainingAll("line 2", "Funday");
  }
}
