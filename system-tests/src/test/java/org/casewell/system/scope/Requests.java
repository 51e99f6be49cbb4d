package org.casewell.system.scope;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.casewell.system.badinput.Guesses;
import org.casewell.system.badinput.Operation;
import org.casewell.system.badinput.Scene;

/** Makes an operation's requests about a scene, from its contract alone. */
final class Requests {

  static final String IMPORTED_CHILD = "Tycho";

  private static final Path SAMPLES = Path.of("src/test/resources/samples");

  private Requests() {}

  /**
   * A read is asked in each of its forms, and with each filter that can name the scene. A file is
   * sent in each of its forms.
   */
  static List<Request> of(Operation operation, String path, Scene scene, Random random)
      throws IOException {
    Request plain = Request.of(operation.service(), operation.method(), path, scene.today(), "");
    if (operation.method().equals("GET")) {
      return reads(operation, plain, scene);
    }
    if (operation.body().isObject()) {
      var body = (ObjectNode) new Guesses(operation, scene, random).body();
      // Without these a record would be in no county, or a run would be for the whole state.
      for (String field : List.of("county", "dcn")) {
        if (operation.resolve(operation.body()).path("properties").has(field)
            && scene.known().containsKey(field)) {
          body.put(field, scene.known().get(field));
        }
      }
      return List.of(plain.carrying(Request.JSON, body.toString()));
    }
    var files = new ArrayList<Request>();
    for (String type : operation.mediaTypes()) {
      files.add(plain.carrying(type, sampleFor(operation.path(), type, scene)));
    }
    return files.isEmpty() ? List.of(plain) : files;
  }

  private static List<Request> reads(Operation operation, Request plain, Scene scene) {
    Map<String, String> filters = new HashMap<>(scene.known());
    filters.remove("name");
    filters.put(
        "subject",
        operation.service() == 2 ? "child:" + filters.get("dcn") : "case:" + filters.get("caseId"));
    filters.put("personId", scene.personId());
    Request required = plain;
    for (JsonNode parameter : operation.parameters("query")) {
      String name = parameter.get("name").asText();
      if (parameter.path("required").asBoolean()) {
        required = required.withQuery(name, filters.remove(name));
      }
    }
    var reads = new ArrayList<>(List.of(required));
    if (operation.answerTypes().size() > 1) {
      operation.answerTypes().stream().map(required::accepting).forEach(reads::add);
    }
    for (JsonNode parameter : operation.parameters("query")) {
      String name = parameter.get("name").asText();
      if (filters.get(name) != null) {
        reads.add(required.withQuery(name, filters.get(name)));
      }
    }
    return reads;
  }

  /**
   * The route's sample file, about the scene's child and vendor, and about people whom no other
   * test imports.
   */
  static String sampleFor(String path, String type, Scene scene) throws IOException {
    String name =
        Files.readAllLines(SAMPLES.resolve("readers.csv")).stream()
            .filter(line -> line.endsWith(", " + path + ", " + type))
            .map(line -> line.substring(0, line.indexOf(',')))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError("samples/readers.csv has no " + type + " for " + path));
    return Files.readString(SAMPLES.resolve(name))
        .replace("500000001", String.valueOf(scene.known().get("dvn")))
        .replace("50000001", String.valueOf(scene.known().get("dcn")))
        .replace("PERSON-ID", String.valueOf(scene.personId()))
        .replace("VALDES*RUI~", "VOSS*****MI*" + scene.childsStateId() + "~")
        .replace("D8*20200802", "D8*20090210")
        .replace("4327", "4328")
        .replaceAll("\\bZ(?=-?\\d)", "Y")
        .replaceAll("Rui|RUI", IMPORTED_CHILD);
  }
}
