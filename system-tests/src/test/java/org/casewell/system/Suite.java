package org.casewell.system;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.casewell.stack.DataDirectory;
import org.casewell.stack.Ports;
import org.casewell.stack.Postgres;
import org.casewell.stack.ServiceSettings;
import org.casewell.testing.FreePorts;

/**
 * The built archive, unpacked outside the checkout and started once for all system tests. A test
 * that would spoil that stack for the others starts {@linkplain #ofItsOwn its own}.
 */
public final class Suite implements AutoCloseable {
  public static final Path CHECKOUT = Path.of(System.getProperty("casewell.checkout", ".."));
  public static final Path ARCHIVE = CHECKOUT.resolve("distribution/target/casewell.tar.gz");
  private static final String SUPERUSER = "postgres";
  private static Suite running;

  /** What a command printed, on both streams, and how it ended. */
  public record Run(int exit, String output) {}

  public final Path folder;
  public final Path data;
  public final int base = FreePorts.find().base();
  public final Path programs;
  final String firstOutput;
  private final Map<String, String> tokens = new ConcurrentHashMap<>();

  private final Map<String, Ports> movedDatabases = new ConcurrentHashMap<>();

  private Suite(Path archive, String... options) throws IOException {
    folder =
        Files.createTempDirectory(
            "casewell system ",
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
    data = folder.resolve("not yet/data");
    programs = unpack(archive, "");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    firstOutput = up(Map.of(), options);
  }

  public static synchronized Suite get() {
    try {
      if (running == null) {
        running = new Suite(ARCHIVE, "--demo");
      }
      return running;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An empty stack, from this build's archive or another's. The caller closes it. */
  public static Suite ofItsOwn(Path archive) throws IOException {
    return new Suite(archive);
  }

  /** Unpacks an archive into a subfolder, and gives the folder of its programs. */
  public Path unpack(Path archive, String subfolder) throws IOException {
    Path target = Files.createDirectories(folder.resolve(subfolder));
    Run tar =
        run(Map.of(), "tar", "xzf", archive.toAbsolutePath().toString(), "-C", target.toString());
    assertThat(tar.exit()).as(tar.output()).isZero();
    return target.resolve("casewell");
  }

  /** Without the optimizing compiler, whose work a test's many restarts would throw away. */
  public String up(Map<String, String> settings, String... options) {
    var environment = new HashMap<>(settings);
    environment.put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    Run up =
        casewell(
            environment,
            Stream.concat(Stream.of("up", "--port-base", String.valueOf(base)), Stream.of(options))
                .toArray(String[]::new));
    assertThat(up.exit()).as(up.output()).isZero();
    return up.output();
  }

  public Run casewell(Map<String, String> environment, String... arguments) {
    return run(
        environment,
        Stream.of(
                Stream.of(programs.resolve("casewell").toString()),
                Stream.of(arguments),
                Stream.of("--data", data.toString()))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  public Run run(Map<String, String> environment, String... command) {
    try {
      var builder =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder.environment().putAll(environment);
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), output);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public RequestSpecification eligibility(String role) {
    return request(1, role);
  }

  public RequestSpecification payments(String role) {
    return request(2, role);
  }

  public RequestSpecification notices(String role) {
    return request(3, role);
  }

  public RequestSpecification request(int service, String role) {
    return anonymous(service).header("Authorization", "Bearer " + token(role));
  }

  public String token(String role) {
    return tokens.computeIfAbsent(
        role, wanted -> casewell(Map.of(), "token", "--user", wanted, wanted).output().strip());
  }

  public RequestSpecification anonymous(int service) {
    return given().baseUri("http://127.0.0.1").port(base + service).contentType("application/json");
  }

  /** The environment with which casewell up runs a service. */
  public Map<String, String> settingsOf(String service) throws IOException {
    var directory = new DataDirectory(data);
    var ports = new Ports(base);
    var postgres = new Postgres(directory, folder, movedDatabases.getOrDefault(service, ports));
    return new HashMap<>(ServiceSettings.of(service, directory, postgres, ports));
  }

  /** From now on the service's settings name its database in the PostgreSQL of these ports. */
  public void moveDatabase(String service, Ports ports) {
    movedDatabases.put(service, ports);
  }

  /** The stack's PostgreSQL, for what an operator does as its superuser. */
  public Database superuser() {
    return new Database(this, SUPERUSER);
  }

  /** The same for a database that is made for the purpose. */
  public Map<String, String> settingsOfNew(String database) throws IOException {
    new Postgres(new DataDirectory(data), folder, new Ports(base)).ensureDatabase(database);
    return settingsOf(database);
  }

  /** A connection as the owner of a service's database. */
  public Connection database(String name) throws IOException, SQLException {
    Map<String, String> settings = settingsOf(name);
    return DriverManager.getConnection(
        settings.get("CASEWELL_DB_URL"), name, settings.get("CASEWELL_DB_PASSWORD"));
  }

  /** Starts another copy of a service on a port of this stack's range, and waits for it. */
  public Process startAnother(String service, int offset, Map<String, String> settings)
      throws IOException {
    Process process = launch(service, offset, settings);
    awaitReady(offset);
    return process;
  }

  public void awaitReady(int offset) {
    await()
        .atMost(Duration.ofMinutes(3))
        .ignoreExceptions()
        .until(() -> anonymous(offset).get("/q/health/ready").statusCode() == 200);
  }

  /** The same without the wait. */
  public Process launch(String service, int offset, Map<String, String> settings)
      throws IOException {
    return launch(programs, service, offset, settings);
  }

  /** The same from the programs of another archive. */
  public Process launch(Path release, String service, int offset, Map<String, String> settings)
      throws IOException {
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin/java").toString(),
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-jar",
            release.resolve("services/" + service + "-service/quarkus-run.jar").toString());
    builder.environment().putAll(settings);
    builder
        .environment()
        .putAll(
            Map.of(
                "QUARKUS_HTTP_HOST",
                "127.0.0.1",
                "QUARKUS_HTTP_PORT",
                String.valueOf(base + offset)));
    Process process =
        builder
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(
                    folder.resolve(service + "-" + offset + ".log").toFile()))
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));

    return process;
  }

  public long pid(String name) throws IOException {
    return Long.parseLong(Files.readString(data.resolve("run/" + name + ".pid")).strip());
  }

  /** kill -9. The log is kept beside those of the replicas, as later starts would replace it. */
  public void kill(String name) throws IOException {
    ProcessHandle process = ProcessHandle.of(pid(name)).orElseThrow();
    Files.copy(
        data.resolve("run/" + name + ".log"), folder.resolve(name + "-" + process.pid() + ".log"));
    process.destroyForcibly();
    await().atMost(Duration.ofSeconds(60)).until(() -> process.info().commandLine().isEmpty());
  }

  /** Sends a signal, such as STOP or CONT, to a process and its children. */
  public void signal(String signal, long pid) {
    ProcessHandle process = ProcessHandle.of(pid).orElseThrow();
    run(Map.of(), "sh", "-c", "kill -" + signal + " " + pid);
    String children = process.children().map(child -> " " + child.pid()).collect(joining());
    if (!children.isEmpty()) {
      run(Map.of(), "sh", "-c", "kill -" + signal + children);
    }
  }

  /** Registers a mother and her daughter, and gives the case's id. */
  public String register(String state, int wages) {
    return eligibility("worker")
        .body(
            """
        {"state": "%s", "appliedOn": "2026-06-15", "address": {"line1": "12 Elm Street", "city": "Erie", "state": "PA", "zip": "16501"},
         "people": [{"ref": "ana", "name": {"given": "Ana", "family": "Reyes"}, "ssn": "987654320", "birthDate": "1990-04-02", "citizenship": "CITIZEN",
           "incomes": [{"type": "WAGES", "amount": %d, "frequency": "MONTHLY"}], "tax": {"files": true, "claims": ["cleo"]}},
          {"ref": "cleo", "name": {"given": "Cleo", "family": "Reyes"}, "birthDate": "2021-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}
        """
                .formatted(state, wages))
        .post("/v1/cases")
        .then()
        .statusCode(201)
        .extract()
        .path("id");
  }

  /** Decides a case, and gives the decision's path. */
  public String decide(String caseId) {
    return eligibility("worker")
        .body("{}")
        .post("/v1/cases/" + caseId + "/decisions")
        .then()
        .statusCode(201)
        .extract()
        .header("Location");
  }

  public String child(String dcn) {
    payments("worker")
        .body(
            "{\"name\": {\"given\": \"Mae\", \"family\": \"Orr\"}, \"birthDate\": \"2015-01-05\", \"county\": \"Cole\"}")
        .put("/v1/children/" + dcn)
        .then()
        .statusCode(201);
    return dcn;
  }

  public String vendor(String dvn) {
    payments("worker")
        .body(
            "{\"name\": \"Oak House\", \"address\": {\"line1\": \"1 Oak Road\", \"city\": \"Fulton\", \"state\": \"MO\", \"zip\": \"65251\"}}")
        .put("/v1/vendors/" + dvn)
        .then()
        .statusCode(201);
    return dvn;
  }

  public JsonPath awaitNotices(String query) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> notices("worker").get("/v1/notices?" + query),
            page -> page.statusCode() == 200 && !page.jsonPath().getList("items").isEmpty())
        .jsonPath();
  }

  /** The logs stay, in target/logs. */
  @Override
  public void close() {
    if (!Files.exists(folder)) {
      return;
    }
    casewell(Map.of(), "down");
    try {
      run(
          Map.of(),
          "sh",
          "-c",
          "mkdir -p \"$0\" && cp *.log \"$1\"/run/*.log \"$0\"",
          CHECKOUT
              .resolve("system-tests/target/logs")
              .resolve(this == running ? "" : "stack-" + base)
              .toAbsolutePath()
              .toString(),
          data.toString());
      DataDirectory.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
