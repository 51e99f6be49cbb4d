package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.PolicyFiles;
import org.casewell.policy.State;
import org.casewell.rules.tables.EligibilityFolderCheck;
import org.casewell.rules.tables.EligibilityTables;
import org.casewell.rules.tables.IncomeLimit;
import org.casewell.rules.tables.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyMistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      limits.adult | {percent: 133} | {percent: 1.33}
      limits.adult | {percent: 100} | {percent: 13.3}
      limits.chipChild | {percent: 400} | {percent: 1330}
      limits.parent | {percent: 13} | {percent: 0.13}
      limits.adult | {monthly: {sizes: [1769], eachAdditional: 630}} | {yearly: {sizes: [1769], eachAdditional: 630}}
      limits.parent | {yearly: {sizes: [7704], eachAdditional: 2256}} | {monthly: {sizes: [7704], eachAdditional: 2256}}
      limits.parent | {monthly: {sizes: [141, 241], eachAdditional: 0}} | {monthly: {sizes: [141, 2410], eachAdditional: 0}}
      limits.parent | {byArea: {A: {monthly: {sizes: [141], eachAdditional: 42}}}} | {byArea: {A: {yearly: {sizes: [141], eachAdditional: 42}}}}
      limits.disregardPoints | 0 | 0.05
      poverty.guideline | {sizes: [15960], eachAdditional: 5680} | {sizes: [1330], eachAdditional: 473}
      poverty.guideline | {sizes: [15960], eachAdditional: 5680} | {sizes: [15960], eachAdditional: 473}
      income.weeksAYear | 51.6 | 4.3
      income.winnings | {from: 80000, step: 10000, mostMonths: 120} | {from: 80, step: 10, mostMonths: 120}
      ssi.rate | {individual: 994, couple: 1491} | {individual: 11928, couple: 17892}
      aged.resourceLimit | {individual: 130000, couple: 195000} | {individual: 2.000, couple: 3.000}
      aged.incomeLimit | {percent: [100, 100]} | {percent: [100, 1]}
      medicallyNeedy.incomeLimit | {monthly: [350, 392]} | {sixMonths: [350, 392]}
      savings.limits | {qmb: 100, slmb: 120, qi: 135} | {qmb: 1, slmb: 1.2, qi: 1.35}
      socialSecurity.increase | 0.3 | 0.028
      engagement.hours | 80 | 20
      engagement.minimumWage | 7.25 | 725
      engagement.unemployment | {national: 4.3, counties: {A: 8.1}} | {national: 4.3, counties: {A: 0.081}}
      stateProgram.limitPercent | 200 | 2
      premium.programs | {CHIP: {graceDays: 30, hardship: no, table: [{fromPercent: 181, monthly: 10, familyMost: 20}]}} | {CHIP: {graceDays: 30, hardship: no, table: [{fromPercent: 1.81, monthly: 10, familyMost: 20}]}}
      food.grossLimit | {sizes: [1729], eachAdditional: 616} | {sizes: [20748], eachAdditional: 7392}
      food.resourceLimit | 999999999 | 3
      """)
  void aWrongUnitIsRefusedByFileAndLine(String setting, String sound, String mistaken) {
    assertThat(EligibilityTables.checked(files(setting, sound)).changes(State.PA))
        .contains(LocalDate.of(2031, 2, 3));
    assertThatThrownBy(() -> EligibilityTables.checked(files(setting, mistaken)))
        .isInstanceOf(BadPolicyException.class)
        .hasMessageContainingAll("states/PA.yaml, line 2", "check its unit");
  }

  @Test
  void tablesThatWereStoredWithAMistakeStillLoadForReplay() {
    PolicyBook stored = EligibilityTables.of(files("limits.adult", "{percent: 1.33}"));

    assertThat(stored.on(State.PA, LocalDate.of(2031, 2, 3)).get(Settings.ADULT_LIMIT))
        .isEqualTo(new IncomeLimit.Percent(new BigDecimal("1.33")));
  }

  @Test
  void theCheckShowsEachChangeAndWhenABuiltInFigureTakesOver() throws IOException {
    write(
        "states/MO.yaml",
        """
        limits.adult:
          - {from: 2020-01-01, value: {percent: 100}, source: a bulletin}
          - {from: 2027-07-01, value: {percent: 150}, source: a bulletin}
        """);
    write("federal.yaml", "retention.years: {from: 2027-01-01, value: 7, source: a schedule}");

    assertThat(check(0).lines().skip(1))
        .containsExactly(
            "  MO limits.adult from 2020-01-01: none -> {percent: 100}",
            "  MO limits.adult from 2021-07-01: the built-in {percent: 133} takes over again",
            "  MO limits.adult from 2027-07-01: {percent: 133} -> {percent: 150}",
            "  Every state: retention.years from 2027-01-01: (no figure) -> 7");
  }

  @Test
  void theCheckWarnsOfAFolderWithNothingToReadAndFailsOnAFault() throws IOException {
    write("states/PA.json", "{}");
    assertThat(check(0)).contains("Warning", "holds no policy file");

    Path file = write("states/PA.yaml", row("limits.adult", "{percent: 1.33}"));
    assertThat(PolicyFiles.warningAbout(folder)).isEmpty();
    assertThat(check(1)).contains(file + ", line 2", "a percentage", "1.33");
  }

  private String check(int status) {
    var text = new StringWriter();
    var out = new PrintWriter(text, true);
    assertThat(new EligibilityFolderCheck().run(out, out, folder.toString())).isEqualTo(status);
    return text.toString();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve("eligibility/states"));
    return Files.writeString(folder.resolve("eligibility").resolve(name), text);
  }

  private static String row(String setting, String value) {
    return "%s:\n  - {from: 2031-02-03, value: %s, source: a bulletin}\n".formatted(setting, value);
  }

  private static PolicyFiles files(String setting, String value) {
    return Fixtures.ENGINE
        .book()
        .files()
        .withAgencyTexts(Map.of("states/PA.yaml", row(setting, value)), "eligibility");
  }
}
