package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.policy.NoPolicyException;
import org.casewell.policy.State;
import org.casewell.rules.facts.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EveryStateTest {
  private static final String FAMILY =
      """
      mother: {age: 30, wages: %s, pregnancy: {babies: 1}, tax: {files: true, claims: [baby, toddler, teen]}}
      baby: {age: 0, parents: [mother]}
      toddler: {age: 3, parents: [mother]}
      teen: {age: 13, parents: [mother]}
      """;

  /** 42 CFR 435.116 and 435.118 set a floor of 133%; $3,000 for five is under it in every year. */
  @ParameterizedTest
  @EnumSource(State.class)
  void poorChildrenAndPregnantPeopleHaveMedicaidInEveryMonth(State state) {
    months()
        .forEach(
            day ->
                assertThat(decide(state, day, 3000))
                    .as("%s", day)
                    .extracting(PersonResult::program)
                    .containsOnly(Program.MEDICAID));
  }

  /** No state's children's coverage has stopped below 170%; $4,000 for five is at most 167%. */
  @ParameterizedTest
  @EnumSource(State.class)
  void noMonthLeavesChildrenBetweenMedicaidAndChip(State state) {
    months()
        .forEach(
            day ->
                assertThat(decide(state, day, 4000).subList(1, 4))
                    .as("%s", day)
                    .allMatch(PersonResult::eligible));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1990-01-01", "2017-12-31", "2029-03-01"})
  void aDateOutsideTheTablesIsRefused(LocalDate day) {
    assertThatThrownBy(() -> decide(State.PA, day, 0))
        .isInstanceOf(NoPolicyException.class)
        .hasMessageContainingAll("PA", day.toString());
  }

  private static Stream<LocalDate> months() {
    return LocalDate.of(2018, 1, 1).datesUntil(LocalDate.of(2028, 1, 1), Period.ofMonths(1));
  }

  private static List<PersonResult> decide(State state, LocalDate day, int wages) {
    return Fixtures.ENGINE
        .decide(Fixtures.application(state.name(), day.toString(), FAMILY.formatted(wages)))
        .people();
  }
}
