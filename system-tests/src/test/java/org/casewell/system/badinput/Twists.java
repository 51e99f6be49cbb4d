package org.casewell.system.badinput;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.system.Wire;

/** One-field changes to a request, worked out from its schema. */
final class Twists {

  /**
   * One change.
   *
   * @param json the field's new value; empty to leave it out
   * @param wrong the schema forbids it, so it must be refused. Any other is merely odd.
   */
  record Twist(String pointer, String json, boolean wrong) {

    String applyTo(JsonNode body) {
      JsonNode copy = body.deepCopy();
      JsonPointer at = JsonPointer.compile(pointer);
      if (!(copy.at(at.head()) instanceof ObjectNode parent)) {
        ((ArrayNode) copy.at(at.head())).removeAll().addRawValue(new RawValue(json));
      } else if (json.isEmpty()) {
        parent.remove(at.last().getMatchingProperty());
      } else {
        parent.putRawValue(at.last().getMatchingProperty(), new RawValue(json));
      }
      return copy.toString();
    }
  }

  private static final List<String> ODD_TEXT =
      List.of(
          "",
          " ",
          "nobody",
          "'; drop table person; --",
          "<b>&amp;</b> {x} %s $1 \\",
          "=1+1*~:^",
          "a\r\nb\tc",
          "李 Ñ 🙂 \u202Eא");

  private final Operation operation;
  private final List<Twist> found = new ArrayList<>();

  private Twists(Operation operation) {
    this.operation = operation;
  }

  static List<Twist> of(Operation operation, JsonNode body, Guesses guesses) {
    var twists = new Twists(operation);
    twists.descend("", operation.resolve(operation.body()), body, guesses);
    return twists.found;
  }

  /** The texts to try for a path or query parameter. */
  static List<String> ofParameter(Operation operation, JsonNode schema) {
    var twists = new Twists(operation);
    twists.vary("", operation.resolve(schema));
    // The path of a PUT is a name to store, and any text is stored as it was typed.
    Stream<String> planted =
        operation.method().equals("PUT") ? Stream.of("\0") : Stream.of("\0", "987-65-4320");
    return Stream.concat(
            planted,
            twists.found.stream().map(twist -> new Wire.Answer(0, twist.json()).json().asText()))
        .distinct()
        .toList();
  }

  private void descend(String pointer, JsonNode schema, JsonNode value, Guesses guesses) {
    if (value.isArray() && !value.isEmpty()) {
      JsonNode items = operation.resolve(schema.get("items"));
      add(pointer + "/0", true, "null");
      add(pointer, false, "[" + value.get(0) + "," + value.get(0) + "]");
      vary(pointer + "/0", items);
      descend(pointer + "/0", items, value.get(0), guesses);
    } else if (value.isObject()) {
      add(pointer + "/987-65-4320", true, "1");
      for (var field : schema.path("properties").properties()) {
        String at = pointer + "/" + field.getKey();
        JsonNode own = operation.resolve(field.getValue());
        if (value.has(field.getKey())) {
          add(at, Guesses.isRequired(schema, field.getKey()), "", "null");
          descend(at, own, value.get(field.getKey()), guesses);
        } else {
          add(at, false, guesses.value(field.getKey(), own, 0.5).toString());
        }
        vary(at, own);
      }
    }
  }

  private void vary(String at, JsonNode schema) {
    switch (Kind.of(schema)) {
      case OBJECT -> {
        add(at, true, "[]", "7");
        add(at, false, "{}");
      }
      case LIST -> {
        add(at, true, "{}", "[null]", "[[]]");
        add(at, schema.path("minItems").asInt() > 0, "[]");
      }
      case CODE -> {
        add(at, true, "\"987654320\"", "0");
        schema.get("enum").valueStream().limit(12).forEach(code -> add(at, false, code.toString()));
      }
      case DAY -> {
        texts(at, true, List.of("2026-02-30", "+10000-01-01", "987-65-4320"));
        texts(
            at,
            false,
            List.of("1000-01-01", "1900-02-28", "2024-02-29", "2040-12-31", "9999-12-31"));
      }
      case MONTH -> {
        texts(at, true, List.of("2026-13", "2026-04-01"));
        texts(at, false, List.of("1000-01", "2040-12", "9999-12"));
      }
      case ID -> {
        texts(at, true, List.of("1-1-1-1-1"));
        texts(at, false, List.of(new UUID(0, 0).toString()));
      }
      case FLAG -> {
        add(at, true, "\"yes\"", "1");
        add(at, false, "true", "false");
      }
      case NUMBER -> {
        add(at, true, "\"1\"", "1e999999999", "9".repeat(30));
        add(at, schema.path("minimum").asInt(-1) >= 0, "-1");
        add(
            at,
            false,
            "0",
            "0.01",
            "0.001",
            "99999999.99",
            "999999999",
            schema.path("maximum").asText("999"));
      }
      case TEXT -> {
        add(at, true, "7", "\"a\\u0000\"", "\"\\ud800\"");
        texts(at, false, ODD_TEXT);
        texts(at, false, List.of("W".repeat(schema.path("maxLength").asInt(5000))));
        if (schema.has("maxLength")) {
          texts(at, true, List.of("W".repeat(schema.get("maxLength").asInt() + 1)));
        }
      }
    }
  }

  private void texts(String at, boolean wrong, List<String> texts) {
    texts.forEach(text -> add(at, wrong, Wire.JSON.valueToTree(text).toString()));
  }

  private void add(String at, boolean wrong, String... values) {
    Stream.of(values).forEach(json -> found.add(new Twist(at, json, wrong)));
  }
}
