package org.casewell.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the archive holds for operators. */
class DeploymentIT {

  private final Suite suite = Suite.get();

  @ParameterizedTest
  @CsvSource({"eligibility-service, 1", "payment-service, 2", "notice-service, 3"})
  void aManifestRunsTwoReplicasWithTheirSecretsAndProbesThatAnswer(String service, int offset)
      throws IOException {
    List<JsonNode> manifest =
        new YAMLMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(
                suite.folder.resolve("casewell/deploy/kubernetes/" + service + ".yaml").toFile())
            .readAll();

    assertThat(manifest)
        .map(object -> object.get("kind").asText())
        .containsExactly("Service", "Deployment");
    JsonNode container = manifest.get(1).at("/spec/template/spec/containers/0");
    assertThat(manifest.get(1).at("/spec/replicas").asInt()).isEqualTo(2);
    assertThat(container.get("envFrom").findValuesAsText("name"))
        .containsExactlyInAnyOrder("casewell", service);
    assertThat(container.get("env").findValuesAsText("value"))
        .containsExactly(manifest.get(0).at("/spec/ports/0/targetPort").asText());
    assertThat(container.findValuesAsText("path"))
        .hasSize(3)
        .allMatch(probe -> suite.anonymous(offset).get(probe).statusCode() == 200);
  }

  @Test
  void everyAlertWatchesAMetricThatExists() throws IOException {
    String metrics =
        Stream.of(1, 2, 3)
            .map(service -> suite.anonymous(service).get("/q/metrics").asString())
            .collect(joining());

    assertThat(
            Pattern.compile("casewell_\\w+")
                .matcher(Files.readString(suite.folder.resolve("casewell/deploy/alerts.yaml")))
                .results())
        .isNotEmpty()
        .allSatisfy(
            name -> assertThat(metrics).containsPattern("\n" + name.group() + "(\\{.*})? \\d"));
  }
}
