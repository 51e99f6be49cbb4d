package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.NonMagiSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CoverageGroupTest {

  private static final Policy MARYLAND =
      Fixtures.ENGINE.book().on(State.MD, LocalDate.of(2026, 6, 15));

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/maryland-groups.csv", numLinesToSkip = 1)
  void eachRowIsTheManuals(
      String code,
      String review,
      String end,
      String budget,
      String redetermines,
      String reapplies) {
    CoverageGroup.Review kind =
        switch (review) {
          case "None" -> CoverageGroup.Review.NONE;
          case "EDC + 2" -> CoverageGroup.Review.DUE_DATE;
          case "Worker entry" -> CoverageGroup.Review.WORKER;
          default -> CoverageGroup.Review.MONTHS;
        };

    assertThat(CoverageGroup.of(code, MARYLAND))
        .contains(
            new CoverageGroup(
                kind,
                kind == CoverageGroup.Review.MONTHS
                    ? Integer.parseInt(review.replaceAll("^11/|\\*$", ""))
                    : 0,
                end.equals("CARES date"),
                budget.equals("None") ? 0 : Integer.parseInt(budget),
                "X".equals(redetermines)
                    ? CoverageGroup.Renewing.REDETERMINATION
                    : "X".equals(reapplies)
                        ? CoverageGroup.Renewing.REAPPLICATION
                        : CoverageGroup.Renewing.NONE));
  }

  @Test
  void thereAreNoOtherRows() {
    assertThat(MARYLAND.family(NonMagiSettings.GROUPS)).hasSize(49);
  }

  @Test
  void theRowsBudgetPeriodIsTheSpendDowns() {
    Engine shorter =
        Fixtures.engineWith(
            "MD",
            "coverageGroup.S99:\n  - {from: 2026-01-01, value: {review: 6, feedEndDate: true, budgetMonths: 3, process: REAPPLICATION}, source: made up}\n");
    Application aged =
        Fixtures.application(
            "MD",
            "2026-01-05",
            "{a: {age: 70, resources: [], incomes: [{type: PENSION, amount: 1500, frequency: MONTHLY}]}}");

    assertThat(
            Stream.of(Fixtures.ENGINE, shorter)
                .map(engine -> engine.decide(aged).people().get(0).spendDown().end().toString()))
        .containsExactly("2026-06-30", "2026-03-31");
  }
}
