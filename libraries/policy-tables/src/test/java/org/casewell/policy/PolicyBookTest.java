package org.casewell.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyBookTest {
  private static final Setting<BigDecimal> LIMIT =
      new Setting<>("limit", "A limit.", YamlValue::number);
  private static final PolicyFiles BUILT_IN =
      new PolicyFiles(
          new TreeMap<>(
              Map.of(
                  "sources.yaml",
                      """
          survey: {title: A survey, asOf: 2026-01-01}
          list: {title: A compilation, asOf: 2026-08-01, confirms: false}
          """,
                  "federal.yaml",
                      """
          limit:
            - {from: 2018-01-01, value: 100, source: list}
            - {from: 2024-01-01, value: 110, source: list}
          """,
                  "states/PA.yaml",
                      "limit: [{from: 2020-07-01, value: 133, source: [list, survey]}]")));
  private static final String OVERRIDE =
      "# Señora\nlimit:\n  - {from: 2020-07-01, value: 150, source: Agency bulletin 7}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "PA, 2020-06-30, 100",
    "PA, 2020-07-01, 133",
    "PA, 2025-01-01, 133",
    "VT, 2023-12-31, 100",
    "VT, 2024-01-01, 110"
  })
  void aStatesFigureWinsFromItsOwnDay(State state, LocalDate date, BigDecimal expected) {
    assertThat(book(BUILT_IN).on(state, date).get(LIMIT)).isEqualTo(expected);
  }

  @Test
  void aDayBeforeTheTablesIsNeverGuessed() {
    assertThatThrownBy(() -> book(BUILT_IN).on(State.PA, LocalDate.of(2017, 12, 31)).get(LIMIT))
        .isInstanceOf(NoPolicyException.class)
        .hasMessageContainingAll("PA", "2017-12-31", "limit");
  }

  @Test
  void onlyAConfirmingSourceMakesAFigureCurrent() {
    LocalDate day = LocalDate.of(2026, 9, 1);
    assertThat(book(BUILT_IN).on(State.PA, day).figure(LIMIT).currentAsOf())
        .contains(LocalDate.of(2026, 1, 1));
    assertThat(book(BUILT_IN).on(State.VT, day).figure(LIMIT).confirmed()).isFalse();
  }

  @Test
  void anAgencysFileChangesTheFigureAndTheVersion() throws IOException {
    PolicyBook book = withAgencyFile("eligibility/states/PA.yaml", OVERRIDE.getBytes(UTF_8));

    assertThat(book.on(State.PA, LocalDate.of(2026, 1, 1)).get(LIMIT)).isEqualTo("150");
    assertThat(book.version()).isNotEqualTo(BUILT_IN.version());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedOnWindowsIsTheSameVersion(String encoding) throws IOException {
    String clean = withAgencyFile("eligibility/states/PA.yaml", OVERRIDE.getBytes(UTF_8)).version();
    byte[] saved = ("\uFEFF" + OVERRIDE.replace("\n", "\r\n")).getBytes(encoding);

    assertThat(withAgencyFile("eligibility/states/PA.yaml", saved).version()).isEqualTo(clean);
  }

  @Test
  void aCodePageIsNamedAsTheCause() {
    assertThatThrownBy(
            () -> withAgencyFile("eligibility/states/PA.yaml", OVERRIDE.getBytes("windows-1252")))
        .hasMessageContaining("save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PA.yaml", "eligibility/states/pa.yml", "eligibilty/federal.yaml"})
  void aMisplacedFileIsRefused(String name) {
    assertThatThrownBy(() -> withAgencyFile(name, OVERRIDE.getBytes(UTF_8)))
        .hasMessageContainingAll(name, "eligibility/states/PA.yaml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      limt: [{from: 2020-01-01, value: 1, source: list}]  | unknown setting 'limt'
      limit: [{from: 1/2/2020, value: 1, source: list}]   | expected a date
      limit: [{from: 2020-01-01, value: 1%, source: list}] | expected a number
      limit: [{from: 2020-01-01, value: 1}]               | 'source' is missing
      limit: [{from: 2020-01-01, value: 1, source: lst}]  | unknown source 'lst'
      limit: [{from: 2020-01-01, vale: 1, source: list}]  | unknown key 'vale'
      limit: [{from: 2020-01-01, value: 1, source: list}} | not valid YAML
      limit: [{from: 2020-01-01, value: 1, source: list}, {from: 2020-01-01, value: 2, source: list}] | two values
      """)
  void badPolicyNamesFileLineAndCause(String line, String cause) {
    assertThatThrownBy(
            () -> withAgencyFile("eligibility/states/PA.yaml", ("# ours\n" + line).getBytes(UTF_8)))
        .isInstanceOf(BadPolicyException.class)
        .hasMessageContainingAll("states/PA.yaml, line 2: ", cause);
  }

  @Property(seed = "1", tries = 500)
  void aDamagedFileIsReadOrRefusedByName(
      @ForAll @IntRange(max = 70) int at,
      @ForAll @Chars({'{', '[', ':', '-', '\t', '*', '&', '"', '\n', '!', '9', '?'}) char stray) {
    var texts = new TreeMap<>(BUILT_IN.texts());
    texts.put("agency/states/PA.yaml", new StringBuilder(OVERRIDE).insert(at, stray).toString());
    try {
      assertThat(book(new PolicyFiles(texts)).on(State.PA, LocalDate.of(2026, 1, 1)).has(LIMIT))
          .isTrue();
    } catch (BadPolicyException refusal) {
      assertThat(refusal).hasMessageStartingWith("agency/states/PA.yaml");
    }
  }

  private PolicyBook withAgencyFile(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), content);
    return book(BUILT_IN.withAgencyFiles(folder, "eligibility"));
  }

  private static PolicyBook book(PolicyFiles files) {
    return new PolicyBook(files, List.of(LIMIT));
  }
}
