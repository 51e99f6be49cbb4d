package org.casewell.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** Checks real events against the payload schemas of asyncapi.yaml. */
public final class EventSchemas {
  private static final Map<String, Schema> BY_TYPE = load();

  private EventSchemas() {}

  /** Gives the CloudEvent's type, or fails the test. */
  public static String check(String event) {
    try {
      String type = new ObjectMapper().readTree(event).path("type").asText();
      assertThat(requireNonNull(BY_TYPE.get(type), type).validate(event, InputFormat.JSON))
          .as(event)
          .isEmpty();
      return type;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Schema> load() {
    try (InputStream file = EventSchemas.class.getResourceAsStream("/asyncapi.yaml")) {
      JsonNode document = new YAMLMapper().readTree(file);
      SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
      var schemas = new HashMap<String, Schema>();
      for (JsonNode payload : document.get("channels").findValues("payload")) {
        schemas.put(
            payload.findValue("const").asText(),
            registry.getSchema(
                ((ObjectNode) payload).set("components", document.get("components")).toString()));
      }
      return schemas;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
