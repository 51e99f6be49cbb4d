package org.casewell.testing.stored;

import static org.casewell.testing.stored.Json.MAPPER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The content of a sample file: one version of a form, as its fields and as JSON it wrote. */
record Pin(SortedMap<String, Field> fields, List<ObjectNode> samples) {

  static Pin read(Path file) throws IOException {
    JsonNode content = MAPPER.readTree(file.toFile());
    var fields = new TreeMap<String, Field>();
    content
        .required("fields")
        .forEachEntry((path, field) -> fields.put(path, Field.parse(field.asText())));
    return new Pin(
        fields, content.required("samples").valueStream().map(ObjectNode.class::cast).toList());
  }

  /** Writes one field or sample to a line, so that a change is easy to review. */
  void write(Path file) throws IOException {
    var fieldLines = new ArrayList<String>();
    fields.forEach((path, field) -> fieldLines.add("\"" + path + "\": \"" + field.text() + "\""));
    var sampleLines = new ArrayList<String>();
    for (ObjectNode sample : samples) {
      sampleLines.add(MAPPER.writeValueAsString(sample));
    }
    Files.writeString(
        file,
        """
        {
          "fields": {
            %s
          },
          "samples": [
            %s
          ]
        }
        """
            .formatted(String.join(",\n    ", fieldLines), String.join(",\n    ", sampleLines)));
  }
}
