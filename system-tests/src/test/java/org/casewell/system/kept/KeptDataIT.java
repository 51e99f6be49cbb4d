package org.casewell.system.kept;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.system.Database;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.casewell.testing.FreePorts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every kept data set opens in this version, and gives every answer that it gave in its own.
 * Answers may have gained fields.
 */
class KeptDataIT {

  private static final int SPARE_PORTS = 6;
  private static final String ELIGIBILITY = "eligibility";

  private final Suite suite = Suite.get();
  private final Wire wire;

  KeptDataIT() throws IOException {
    wire = new Wire(suite, "kim", "demo");
  }

  static List<Path> sets() throws IOException {
    try (Stream<Path> files = Files.list(DataSet.FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".zip")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("sets")
  void opensWhole(Path file) throws Exception {
    var services = new ArrayList<Process>();
    try (var set = new DataSet(file)) {
      for (String service : Database.SERVICES) {
        String name = service + "_" + file.getFileName().toString().replaceAll("\\W", "_");
        Map<String, String> settings = suite.settingsOfNew(name);
        set.load(service, new Database(suite, name));
        // With no Kafka, so that it takes none of the stack's events.
        settings.putAll(
            Map.of(
                "CASEWELL_DATA_KEY",
                DataSet.DATA_KEY,
                "CASEWELL_KAFKA_SERVERS",
                "127.0.0.1:" + (FreePorts.find().base() + 1),
                "CASEWELL_RUNS_DAILY_AT",
                "23:59:59.999"));
        services.add(suite.launch(service, offsetOf(service), settings));
      }
      for (String service : Database.SERVICES) {
        suite.awaitReady(offsetOf(service));
        JsonNode answers = Wire.JSON.readTree(Files.readString(set.answers(service)));
        assertThat(answers).isNotEmpty();
        answers.forEachEntry(
            (path, then) -> assertHolds(path, ask(service, "GET", path, "").json(), then));
      }

      Wire.Answer found =
          ask(ELIGIBILITY, "POST", "/v1/people/searches", "{\"ssn\": \"987654321\"}");
      assertThat(found.at("/items/0/person/name/family")).isEqualTo("Núñez");
      String caseId =
          ask(ELIGIBILITY, "GET", "/v1/people/" + found.at("/items/0/person/id"), "")
              .at("/cases/0");
      assertThat(ask(ELIGIBILITY, "POST", "/v1/cases/" + caseId + "/decisions", "{}").status())
          .isEqualTo(201);
    } finally {
      for (Process service : services) {
        service.destroyForcibly().waitFor();
      }
    }
  }

  private Wire.Answer ask(String service, String method, String path, String body) {
    return DataSet.ask(wire, offsetOf(service), method, path, body);
  }

  private static int offsetOf(String service) {
    return SPARE_PORTS + Database.SERVICES.indexOf(service) + 1;
  }

  private static void assertHolds(String where, JsonNode now, JsonNode then) {
    if (then.isObject()) {
      then.forEachEntry((field, value) -> assertHolds(where + " " + field, now.path(field), value));
    } else if (then.isArray()) {
      assertThat(now.size()).as(where).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertHolds(where + " " + i, now.get(i), then.get(i));
      }
    } else {
      assertThat(now.toString()).as(where).isEqualTo(then.toString());
    }
  }
}
