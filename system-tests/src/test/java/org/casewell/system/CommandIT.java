package org.casewell.system;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.casewell.stack.DataDirectory;
import org.casewell.testing.FreePorts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The casewell command, as a new user meets it. */
class CommandIT {
  private static final List<String> PROCESSES =
      List.of("postgres", "kafka", "eligibility-service", "payment-service", "notice-service");

  private final Suite suite = Suite.get();

  @Test
  void theDemoShowsWhereToLook() throws IOException {
    for (int service = 1; service <= 3; service++) {
      assertThat(suite.firstOutput)
          .contains("http://127.0.0.1:" + (suite.base + service) + "/q/swagger-ui");
      suite.anonymous(service).get("/q/swagger-ui").then().statusCode(200);
      suite
          .anonymous(service)
          .get("/q/metrics")
          .then()
          .body(containsString("casewell_outbox_waiting"));
    }
    Matcher letter = Pattern.compile("A PDF letter: (.*)").matcher(suite.firstOutput);
    Matcher curl =
        Pattern.compile("(?s)TOKEN=(\\S+).*curl -s '(.*?)'.* -d '(.*)'").matcher(suite.firstOutput);

    assertThat(letter.find() && curl.find()).isTrue();
    assertThat(Files.readAllBytes(Path.of(letter.group(1)))).startsWith("%PDF".getBytes(UTF_8));
    given()
        .header("Authorization", "Bearer " + curl.group(1))
        .contentType("application/json")
        .body(curl.group(3))
        .post(curl.group(2))
        .then()
        .body("people[1].program", equalTo("MEDICAID"));
  }

  @Test
  void aSecondUpStartsAndLoadsNothing() {
    int cases = suite.eligibility("worker").get("/v1/cases").path("items.size()");

    assertThat(suite.up(Map.of(), "--demo")).doesNotContain("starting").contains("A PDF letter");
    suite.eligibility("worker").get("/v1/cases").then().body("items", hasSize(cases));
  }

  @ParameterizedTest
  @ValueSource(strings = {"postgres", "kafka", "eligibility-service", "notice-service"})
  @Slow
  void afterKillNineUpStartsJustWhatIsMissingAndNothingIsLost(String victim) throws IOException {
    String caseId = suite.register("PA", 1000);
    suite.decide(caseId);
    List<Long> before = pids();

    suite.kill(victim);
    Suite.Run status = suite.casewell(Map.of(), "status");
    suite.up(Map.of());

    assertThat(status.exit()).isEqualTo(1);
    assertThat(status.output()).containsPattern(victim + " +stopped");
    List<Long> after = pids();
    assertThat(
            IntStream.range(0, PROCESSES.size())
                .filter(i -> !before.get(i).equals(after.get(i)))
                .mapToObj(PROCESSES::get))
        .containsExactly(victim);
    suite.eligibility("worker").get("/v1/cases/" + caseId).then().body("status", equalTo("ACTIVE"));
    assertThat(suite.awaitNotices("caseId=" + caseId).getList("items")).hasSize(1);
  }

  @Test
  @Slow
  void downStopsEverythingAndABackupOfTheFolderBringsItAllBack() throws IOException {
    String caseId = suite.register("PA", 1000);
    String decision = suite.decide(caseId);
    assertThat(suite.casewell(Map.of(), "down").exit()).isZero();
    assertThat(suite.casewell(Map.of(), "status").output().lines())
        .hasSize(5)
        .allMatch(line -> line.endsWith("stopped"));
    String data = suite.data.toString();
    assertThat(
            suite
                .run(
                    Map.of(), "tar", "cf", "backup.tar", "-C", data, "postgres", "kafka", "secrets")
                .exit())
        .isZero();
    for (String part : List.of("postgres", "kafka", "secrets", "programs")) {
      DataDirectory.delete(suite.data.resolve(part));
    }
    assertThat(suite.run(Map.of(), "tar", "xpf", "backup.tar", "-C", data).exit()).isZero();
    suite.up(Map.of());

    assertThat(suite.casewell(Map.of(), "status").exit()).isZero();
    suite.eligibility("worker").get(decision + "/replay").then().body("matches", equalTo(true));
    assertThat(suite.awaitNotices("caseId=" + caseId).getList("items")).hasSize(1);
  }

  @Test
  void aPortInUseGetsOneLine() throws IOException {
    int base = FreePorts.find().base();
    try (var unused = new ServerSocket(base + 2, 1, InetAddress.getLoopbackAddress())) {
      Suite.Run up =
          suite.run(
              Map.of(),
              "casewell/casewell",
              "up",
              "--data",
              "other",
              "--port-base",
              String.valueOf(base));

      assertThat(up.exit()).isEqualTo(1);
      assertThat(up.output().lines())
          .singleElement()
          .asString()
          .contains("Port " + (base + 2), "--port-base");
    }
  }

  @ParameterizedTest
  @CsvSource({"11.0.22, 11", "1.8.0_402, 8"})
  void anOldJavaGetsOneLine(String version, String major) throws IOException {
    Path java = Files.createDirectories(suite.folder.resolve("old/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));

    Suite.Run up =
        suite.casewell(Map.of("JAVA_HOME", suite.folder.resolve("old").toString()), "up");

    assertThat(up.exit()).isEqualTo(1);
    assertThat(up.output().lines())
        .singleElement()
        .asString()
        .contains("Java 17 or newer", "version " + major + ".");
  }

  @Test
  void tokenPrintsATokenAndNothingElse() {
    assertThat(suite.casewell(Map.of(), "token", "--hospital", "h1", "hospital", "worker").output())
        .matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+\n");
    assertThat(suite.casewell(Map.of(), "token", "wroker").output()).contains("no role 'wroker'");
  }

  private List<Long> pids() throws IOException {
    var pids = new ArrayList<Long>();
    for (String name : PROCESSES) {
      pids.add(suite.pid(name));
    }
    return pids;
  }
}
