package org.casewell.system.badinput;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.YearMonth;
import java.util.Random;
import org.casewell.system.Wire;

/** Makes values that fit a schema, in the hope that the route takes them and runs its real work. */
public final class Guesses {

  private final Operation operation;
  private final Scene scene;
  private final Random random;

  public Guesses(Operation operation, Scene scene, Random random) {
    this.operation = operation;
    this.scene = scene;
    this.random = random;
  }

  public JsonNode body() {
    JsonNode example =
        operation
            .description()
            .at("/requestBody/content/application~1json")
            .findPath("examples")
            .findPath("value");
    return example.isMissingNode()
        ? value("", operation.body(), random.nextInt(4) * 0.15)
        : example.isTextual() ? new Wire.Answer(0, example.asText()).json() : example.deepCopy();
  }

  /**
   * @param optional the share of optional fields to give
   */
  JsonNode value(String name, JsonNode unresolved, double optional) {
    JsonNode schema = operation.resolve(unresolved);
    Kind kind = Kind.of(schema);
    if (kind != Kind.OBJECT && kind != Kind.LIST && scene.known().containsKey(name)) {
      return Wire.JSON.valueToTree(scene.known().get(name));
    }
    if (kind == Kind.OBJECT) {
      ObjectNode object = Wire.JSON.createObjectNode();
      for (var field : schema.path("properties").properties()) {
        if (isRequired(schema, field.getKey())
            || field.getKey().equals("caseId")
            || random.nextDouble() < optional) {
          object.set(field.getKey(), value(field.getKey(), field.getValue(), optional / 2));
        }
      }
      return object;
    }
    if (kind == Kind.LIST) {
      return Wire.JSON.createArrayNode().add(value(name, schema.get("items"), optional));
    }
    JsonNode example = schema.at("/examples/0");
    return Wire.JSON.valueToTree(
        switch (kind) {
          case CODE -> schema.get("enum").get(random.nextInt(schema.get("enum").size()));
          case DAY ->
              (name.equals("birthDate")
                      ? scene.today().minusYears(random.nextInt(70))
                      : scene.today().plusDays(daysAway(name)))
                  .toString();
          case MONTH -> YearMonth.from(scene.today().plusDays(daysAway(name))).toString();
          case ID -> scene.anyId(name, random);
          case FLAG -> random.nextBoolean();
          case NUMBER -> example.isNumber() ? example : schema.path("minimum").asInt() + 1;
          default -> example.isTextual() ? example : "Text";
        });
  }

  static boolean isRequired(JsonNode schema, String field) {
    return schema.path("required").valueStream().anyMatch(name -> name.asText().equals(field));
  }

  private int daysAway(String name) {
    return name.matches("end|through|last.*|due.*|notBefore")
        ? random.nextInt(3) * 15
        : -random.nextInt(3) * 7;
  }
}
