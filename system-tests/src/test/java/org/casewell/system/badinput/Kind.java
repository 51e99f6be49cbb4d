package org.casewell.system.badinput;

import com.fasterxml.jackson.databind.JsonNode;

/** What a schema describes. */
enum Kind {
  OBJECT,
  LIST,
  CODE,
  DAY,
  MONTH,
  ID,
  TEXT,
  NUMBER,
  FLAG;

  static Kind of(JsonNode schema) {
    JsonNode type = schema.path("type");
    return switch ((type.isArray() ? type.get(0) : type).asText()) {
      case "array" -> LIST;
      case "boolean" -> FLAG;
      case "integer", "number" -> NUMBER;
      case "string" -> ofText(schema);
      default -> OBJECT;
    };
  }

  private static Kind ofText(JsonNode schema) {
    if (schema.has("enum")) {
      return CODE;
    }
    return switch (schema.path("format").asText()) {
      case "date" -> DAY;
      case "uuid" -> ID;
      default -> schema.path("pattern").asText().startsWith("^[0-9]{4}-") ? MONTH : TEXT;
    };
  }
}
