package org.casewell.system.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.stack.Unprivileged;
import org.casewell.system.Suite;
import org.casewell.testing.FreePorts;

/**
 * An agency's own servers, none of them started by the casewell command: the installed PostgreSQL,
 * a Kafka that asks for a password, and Keycloak.
 */
final class Servers implements AutoCloseable {

  static final Path ARCHIVE =
      Suite.CHECKOUT.resolve("distribution/target/casewell/casewell").toAbsolutePath();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin/java").toString();

  /** Every password and secret of this run. */
  final String secret = UUID.randomUUID().toString();

  final int base = FreePorts.find().base();
  final String keycloak = "http://127.0.0.1:" + (base + 1);
  final Path folder = Files.createTempDirectory(Path.of("target"), "outside").toAbsolutePath();

  private final List<Process> started = new ArrayList<>();
  private final Map<String, String> environment =
      Map.of(
          "JAVA_HOME",
          System.getProperty("java.home"),
          "PGHOST",
          "127.0.0.1",
          "PGPORT",
          String.valueOf(base + 4),
          "PGUSER",
          "postgres",
          "PGPASSWORD",
          secret);

  Servers() throws IOException {}

  void startKeycloak() throws IOException, InterruptedException {
    run(
        "jar",
        "xf",
        Path.of("target/dependency/keycloak-quarkus-dist.zip").toAbsolutePath().toString());
    run(
        "sh",
        "-c",
        "mv keycloak-* keycloak && mkdir -p keycloak/data/import && cp \"$0\" keycloak/data/import",
        ARCHIVE.resolve("deploy/casewell-realm.json").toString());
    start(
        "keycloak",
        Map.of(
            "KC_BOOTSTRAP_ADMIN_USERNAME",
            "admin",
            "KC_BOOTSTRAP_ADMIN_PASSWORD",
            secret,
            "CASEWELL_CLIENT_SECRET",
            secret,
            "CASEWELL_PAGES_SECRET",
            secret),
        "sh",
        "keycloak/bin/kc.sh",
        "start-dev",
        "--import-realm",
        "--http-host=127.0.0.1",
        "--http-port=" + (base + 1));
  }

  /** With the databases that the compose file's script makes. */
  void startPostgres() throws IOException, InterruptedException {
    Path bin = Path.of(run("pg_config", "--bindir").strip());
    Path home = Files.createDirectories(folder.resolve("postgres"));
    Files.writeString(home.resolve("password"), secret);
    List<String> prefix = Unprivileged.prefix(home);
    run(
        Stream.concat(
                prefix.stream(),
                Stream.of(
                    bin + "/initdb",
                    "-D",
                    "postgres/data",
                    "-U",
                    "postgres",
                    "--pwfile=postgres/password",
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C"))
            .toArray(String[]::new));
    start(
        "postgres",
        Map.of(),
        Stream.concat(
                prefix.stream(),
                Stream.of(bin + "/postgres", "-D", "postgres/data", "-h", "127.0.0.1", "-k", ""))
            .toArray(String[]::new));
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreException(AssertionError.class)
        .until(() -> run("pg_isready").contains("accepting"));
    run(
        "env",
        "POSTGRES_USER=postgres",
        "ELIGIBILITY_DB_PASSWORD=" + secret,
        "PAYMENT_DB_PASSWORD=" + secret,
        "NOTICE_DB_PASSWORD=" + secret,
        "sh",
        Suite.CHECKOUT.resolve("deploy/create-databases.sh").toAbsolutePath().toString());
  }

  /** Each start is with an empty log. */
  Process startKafka() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("kafka.properties"),
        """
        process.roles=broker,controller
        node.id=1
        listeners=SASL_PLAINTEXT://127.0.0.1:%1$d,CONTROLLER://127.0.0.1:%2$d
        listener.security.protocol.map=SASL_PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
        inter.broker.listener.name=SASL_PLAINTEXT
        controller.listener.names=CONTROLLER
        controller.quorum.voters=1@127.0.0.1:%2$d
        sasl.enabled.mechanisms=PLAIN
        sasl.mechanism.inter.broker.protocol=PLAIN
        listener.name.sasl_plaintext.plain.sasl.jaas.config=%3$s user_casewell="%4$s";
        offsets.topic.replication.factor=1
        offsets.topic.num.partitions=1
        log.dirs=%5$s
        """
            .formatted(
                base + 5,
                base + 6,
                kafkaLogin(),
                secret,
                Files.createTempDirectory(folder, "kafka")));
    run(
        JAVA,
        "-cp",
        ARCHIVE + "/lib/*",
        "kafka.tools.StorageTool",
        "format",
        "-t",
        "b3V0c2lkZS1rYWZrYS0wMQ",
        "-c",
        "kafka.properties");
    return start(
        "kafka",
        Map.of(),
        JAVA,
        "-Xmx512m",
        "-cp",
        ARCHIVE + "/lib/*",
        "kafka.Kafka",
        "kafka.properties");
  }

  String kafkaLogin() {
    return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"casewell\" password=\""
        + secret
        + "\"";
  }

  Process start(String name, Map<String, String> settings, String... command) throws IOException {
    Process process =
        builder(settings, command)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(folder.resolve(name + ".log").toFile()))
            .start();
    started.add(process);
    return process;
  }

  String run(String... command) throws IOException, InterruptedException {
    Process process = builder(Map.of(), command).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private ProcessBuilder builder(Map<String, String> settings, String... command) {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    builder.environment().putAll(settings);
    return builder;
  }

  @Override
  public void close() {
    for (Process process : started) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
