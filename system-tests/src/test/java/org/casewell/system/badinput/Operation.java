package org.casewell.system.badinput;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.casewell.system.Suite;
import org.casewell.system.Wire;

/** One operation of a service's OpenAPI document. */
public record Operation(int service, String method, String path, JsonNode document) {

  public static List<Operation> all() throws IOException {
    var operations = new ArrayList<Operation>();
    List<String> services = List.of("eligibility", "payment", "notice");
    for (String name : services) {
      JsonNode document =
          Wire.JSON.readTree(
              Suite.CHECKOUT.resolve("contracts/" + name + ".openapi.json").toFile());
      for (var path : document.get("paths").properties()) {
        path.getValue()
            .fieldNames()
            .forEachRemaining(
                method ->
                    operations.add(
                        new Operation(
                            services.indexOf(name) + 1,
                            method.toUpperCase(Locale.ROOT),
                            path.getKey(),
                            document)));
      }
    }
    return operations;
  }

  /** Another operation of the same service, which may not exist. */
  Operation sibling(String otherMethod, String otherPath) {
    return new Operation(service, otherMethod, otherPath, document);
  }

  public JsonNode description() {
    return document.get("paths").path(path).path(method.toLowerCase(Locale.ROOT));
  }

  public List<String> mediaTypes() {
    return description()
        .at("/requestBody/content")
        .propertyStream()
        .map(Map.Entry::getKey)
        .toList();
  }

  public List<String> roles() {
    return description().at("/security/0/bearer").valueStream().map(JsonNode::asText).toList();
  }

  /** The media types of its successful answer. */
  public List<String> answerTypes() {
    return description()
        .at("/responses/200/content")
        .propertyStream()
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A missing node when it takes no JSON. */
  public JsonNode body() {
    return description().at("/requestBody/content/application~1json/schema");
  }

  public List<JsonNode> parameters(String place) {
    return description()
        .path("parameters")
        .valueStream()
        .filter(parameter -> parameter.get("in").asText().equals(place))
        .toList();
  }

  /** The schema with what it refers to filled in. */
  public JsonNode resolve(JsonNode schema) {
    if (schema.has("anyOf")) {
      return resolve(schema.at("/anyOf/0"));
    }
    if (!schema.has("$ref")) {
      return schema;
    }
    ObjectNode merged = document.at(schema.get("$ref").asText().substring(1)).deepCopy();
    schema
        .propertyStream()
        .filter(own -> !own.getKey().equals("$ref"))
        .forEach(own -> merged.set(own.getKey(), own.getValue()));
    return merged;
  }

  @Override
  public String toString() {
    return method + " :" + service + path;
  }
}
