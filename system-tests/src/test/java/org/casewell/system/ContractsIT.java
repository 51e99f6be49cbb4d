package org.casewell.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.casewell.system.released.ReleasedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The committed contracts are the services' own, and keep all that was released. With
 * -Dcontracts.write the OpenAPI files are written anew, and the released lists are left alone.
 */
class ContractsIT {
  private static final Path CONTRACTS = Suite.CHECKOUT.resolve("contracts");
  private static final ObjectMapper JSON =
      new ObjectMapper().configure(JsonNodeFeature.WRITE_PROPERTIES_SORTED, true);
  private static final boolean WRITES = System.getProperty("contracts.write") != null;

  @ParameterizedTest
  @CsvSource({"eligibility, 1", "payment, 2", "notice, 3"})
  void theOpenApiFileIsWhatTheServiceSays(String name, int service) throws IOException {
    var served =
        (ObjectNode)
            JSON.readTree(Suite.get().anonymous(service).get("/q/openapi?format=json").asString());
    // Where it runs is no part of the contract, nor is the order of its headings.
    served.remove(List.of("servers", "tags"));
    Path file = CONTRACTS.resolve(name + ".openapi.json");
    if (WRITES) {
      Files.writeString(
          file, JSON.writerWithDefaultPrettyPrinter().writeValueAsString(served) + "\n");
    }

    assertThat(JSON.readTree(file.toFile()).equals(served))
        .as("%s is up to date; see docs/integrating.md", file)
        .isTrue();
    keepsWhatWasReleased(name, served);
  }

  @Test
  void theEventsKeepWhatWasReleased() throws IOException {
    keepsWhatWasReleased(
        "events",
        new YAMLMapper()
            .readTree(
                Suite.CHECKOUT
                    .resolve("libraries/events/src/main/resources/asyncapi.yaml")
                    .toFile()));
  }

  @Test
  void aLostFieldAndANewRequirementAreBothBreaks() throws IOException {
    String document =
        "{\"components\": {\"schemas\": {\"A\": {\"required\": [%s], \"properties\": {\"%s\": {\"type\": \"string\"}}}}}}";
    Set<String> released = promises(JSON.readTree(document.formatted("", "b")));

    assertThat(promises(JSON.readTree(document.formatted("", "c"))).containsAll(released))
        .isFalse();
    assertThat(promises(JSON.readTree(document.formatted("\"b\"", "b"))).containsAll(released))
        .isFalse();
  }

  private static void keepsWhatWasReleased(String name, JsonNode document) throws IOException {
    new ReleasedList(name).assertKeptBy(promises(document));
  }

  /** A line for each thing that a client may rely on. */
  private static Set<String> promises(JsonNode document) {
    var lines = new TreeSet<String>();
    document
        .path("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .properties()
                    .forEach(
                        method ->
                            promisesOf(
                                method.getKey() + " " + path.getKey(), method.getValue(), lines)));
    document
        .path("channels")
        .forEach(
            channel ->
                channel
                    .path("messages")
                    .fieldNames()
                    .forEachRemaining(
                        message ->
                            lines.add(channel.path("address").asText() + " carries " + message)));
    for (var schema : document.at("/components/schemas").properties()) {
      JsonNode body = schema.getValue();
      lines.add(
          schema.getKey()
              + " requires "
              + body.path("required").valueStream().map(JsonNode::asText).sorted().toList());
      body.path("enum").forEach(value -> lines.add(schema.getKey() + " has " + value.asText()));
      for (var field : body.path("properties").properties()) {
        lines.add(schema.getKey() + "." + field.getKey() + " is " + shapeOf(field.getValue()));
        field
            .getValue()
            .path("enum")
            .forEach(
                value ->
                    lines.add(schema.getKey() + "." + field.getKey() + " has " + value.asText()));
      }
    }
    return lines;
  }

  private static void promisesOf(String route, JsonNode operation, Set<String> lines) {
    lines.add(
        route
            + " is "
            + operation.path("operationId").asText()
            + " and requires "
            + operation
                .path("parameters")
                .valueStream()
                .filter(one -> one.path("required").asBoolean())
                .map(one -> one.path("name").asText())
                .sorted()
                .toList());
    operation
        .path("parameters")
        .forEach(one -> lines.add(route + " takes " + one.path("name").asText()));
    operation
        .path("security")
        .forEach(
            way ->
                way.forEach(
                    roles -> roles.forEach(role -> lines.add(route + " allows " + role.asText()))));
    operation
        .at("/requestBody/content")
        .properties()
        .forEach(
            type -> lines.add(route + " reads " + type.getKey() + " " + shapeOf(type.getValue())));
    operation.path("responses").properties().stream()
        .filter(answer -> answer.getKey().startsWith("2"))
        .forEach(
            answer ->
                answer
                    .getValue()
                    .path("content")
                    .properties()
                    .forEach(
                        type ->
                            lines.add(
                                route
                                    + " answers "
                                    + answer.getKey()
                                    + " "
                                    + type.getKey()
                                    + " "
                                    + shapeOf(type.getValue()))));
  }

  private static String shapeOf(JsonNode schema) {
    return Stream.concat(
            schema.findValues("type").stream()
                .flatMap(type -> type.isArray() ? type.valueStream() : Stream.of(type)),
            schema.findValues("$ref").stream())
        .map(part -> part.asText().replaceAll(".*/", ""))
        .distinct()
        .sorted()
        .collect(joining(" "));
  }
}
