package org.casewell.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * After every other test, a search for the Social Security numbers that they used. All of those
 * start with 9876.
 */
@Order(Integer.MAX_VALUE)
class PrivacyIT {

  /** Not inside a longer number or an id, and not the nanoseconds of a time. */
  private static final Pattern TEST_SSN =
      Pattern.compile("(?<![0-9a-f]|:\\d\\d\\.)987[- ]?6\\d[- ]?\\d{4}(?![0-9a-f])");

  private static final Suite SUITE = Suite.get();

  @BeforeAll
  static void useOneAndMisuseOne() {
    SUITE.decide(SUITE.register("PA", 1000));
    SUITE
        .eligibility("worker")
        .body(Map.of("ssn", "987654320"))
        .post("/v1/people/searches")
        .then()
        .statusCode(200);
    assertThat(
            SUITE
                .eligibility("worker")
                .body("{\"987-65-4320\": 1, \"appliedOn\": \"987654320\"}")
                .post("/v1/cases")
                .asString())
        .contains("appliedOn")
        .doesNotContainPattern(TEST_SSN);
    new Broker(SUITE).awaitQuiet();
  }

  @Test
  void theSearchFindsANumberHoweverItIsWritten() {
    assertThat(found("{\"ssn\":\"987654320\"} (987-65-4320) 987 61 0042")).hasSize(3);
    assertThat(found("2026-06-15T10:17:06.987682029Z")).isEmpty();
  }

  @Test
  void noLogHasOne() throws IOException {
    for (Path folder : List.of(SUITE.folder, SUITE.data.resolve("run"))) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path log : files.filter(file -> file.toString().endsWith(".log")).toList()) {
          assertThat(found(new String(Files.readAllBytes(log), UTF_8)))
              .as(log.toString())
              .isEmpty();
        }
      }
    }
  }

  @Test
  void noEventHasOne() {
    assertThat(new Broker(SUITE).everything())
        .isNotEmpty()
        .flatMap(event -> found(event.key() + " " + event.value()))
        .isEmpty();
  }

  /** Binary columns are searched as their bytes. */
  @ParameterizedTest
  @ValueSource(strings = {"eligibility", "payment", "notice"})
  void noRowOfADatabaseHasOne(String service) {
    var database = new Database(SUITE, service);
    assertThat(database.tables())
        .isNotEmpty()
        .allSatisfy(
            table ->
                assertThat(
                        database.texts(
                            "with escaped as (select set_config('bytea_output', 'escape', true)) select dump from (select t::text as dump from escaped, %s t where set_config = 'escape') rows where dump like '%%987%%'"
                                .formatted(table)))
                    .as(table)
                    .flatMap(PrivacyIT::found)
                    .isEmpty());
  }

  private static List<String> found(String text) {
    return TEST_SSN
        .matcher(text)
        .results()
        .map(match -> text.substring(Math.max(0, match.start() - 40), match.end()))
        .toList();
  }
}
