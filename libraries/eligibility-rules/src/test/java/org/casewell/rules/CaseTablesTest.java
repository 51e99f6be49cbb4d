package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.rules.trace.Reason;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** Runs every row of src/test/resources/cases. docs/adding-a-rule.md describes the form. */
class CaseTablesTest {

  @TestFactory
  List<DynamicContainer> everyCase() throws IOException {
    var tables = new ArrayList<DynamicContainer>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      for (Path file : files.sorted().toList()) {
        JsonNode table = Fixtures.YAML.readTree(file.toFile());
        tables.add(
            DynamicContainer.dynamicContainer(
                file.getFileName().toString(),
                table
                    .get("cases")
                    .valueStream()
                    .map(row -> dynamicTest(row.get("case").asText(), () -> run(table, row)))));
      }
    }
    return tables;
  }

  private static void run(JsonNode table, JsonNode row) {
    String state = row.path("state").asText(table.path("state").asText());
    String date = row.path("date").asText(table.path("date").asText());
    String policy = row.has("state") ? "" : table.path("policy").asText("");
    for (var option : row.path("options").properties()) {
      policy +=
          "%s: {from: %s, value: %s, source: this case}%n"
              .formatted(option.getKey(), row.path("optionsFrom").asText(date), option.getValue());
    }
    Engine engine = policy.isEmpty() ? Fixtures.ENGINE : Fixtures.engineWith(state, policy);
    Determination determination =
        engine.decide(Fixtures.application(state, date, row.get("people")));

    assertThat(row.get("expect")).isNotEmpty();
    for (var expected : row.get("expect").properties()) {
      PersonResult result =
          determination.people().stream()
              .filter(person -> person.ref().equals(expected.getKey()))
              .findFirst()
              .orElseThrow();
      for (var field : expected.getValue().properties()) {
        check(
            row.get("case").asText() + ": " + result.ref() + "." + field.getKey(),
            result,
            field.getKey(),
            field.getValue());
      }
    }
  }

  private static void check(String name, PersonResult result, String field, JsonNode expected) {
    List<String> listed = expected.valueStream().map(JsonNode::asText).toList();
    JsonNode actual = Fixtures.YAML.valueToTree(result).at("/" + field.replace('.', '/'));
    switch (field) {
      case "reasons" ->
          assertThat(result.reasons())
              .as(name)
              .extracting(reason -> reason.code().name())
              .containsAll(listed);
      case "trace" ->
          assertThat(result.trace())
              .as(name)
              .extracting(step -> step.finding().name())
              .containsAll(listed);
      case "traces" ->
          assertThat(result.trace())
              .as(name)
              .extracting(step -> step.explain().text())
              .anyMatch(text -> text.contains(expected.asText()));
      case "says" ->
          assertThat(result.reasons())
              .as(name)
              .extracting(Reason::text)
              .anyMatch(text -> text.contains(expected.asText()));
      default -> {
        if (expected.isNumber()) {
          assertThat(actual.decimalValue()).as(name).isEqualByComparingTo(expected.decimalValue());
        } else {
          assertThat((Object) actual).as(name).isEqualTo(expected);
        }
      }
    }
  }
}
