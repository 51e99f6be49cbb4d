package org.casewell.testing;

import static java.util.stream.Collectors.toMap;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.casewell.stack.Daemon;
import org.casewell.stack.DataDirectory;
import org.casewell.stack.Kafka;
import org.casewell.stack.Ports;
import org.casewell.stack.Postgres;
import org.casewell.stack.ServiceSettings;

/** Gives a {@code @QuarkusTest} a real PostgreSQL and a real Kafka, as {@code casewell up} does. */
public final class RealStack implements QuarkusTestResourceLifecycleManager {
  static final String DATA = "casewell-test.data";
  static final String KAFKA = "casewell-test.kafka";
  private static final String DATABASE = "service";

  private final List<Daemon> daemons = new ArrayList<>();

  @Override
  public Map<String, String> start() {
    try {
      Path folder =
          Files.createTempDirectory(
              "casewell-test",
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
      Path lib =
          Path.of(System.getProperty("casewell.checkout", ".."), "local-stack/target/lib")
              .toAbsolutePath();
      var data = new DataDirectory(folder);
      Ports ports = FreePorts.find();
      var postgres = new Postgres(data, lib, ports);
      daemons.addAll(List.of(new Kafka(data, lib, ports), postgres));
      System.setProperty(DATA, folder.toString());
      System.setProperty(KAFKA, "127.0.0.1:" + ports.kafka());
      Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
      for (Daemon daemon : daemons) {
        daemon.start();
      }
      for (Daemon daemon : daemons) {
        daemon.awaitReady();
      }
      postgres.ensureDatabase(DATABASE);
      return ServiceSettings.of(DATABASE, data, postgres, ports).entrySet().stream()
          .collect(toMap(entry -> propertyName(entry.getKey()), Map.Entry::getValue));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String propertyName(String variable) {
    return variable.toLowerCase(Locale.ROOT).replace("_key", "-key").replace('_', '.');
  }

  @Override
  public synchronized void stop() {
    try {
      for (Daemon daemon : daemons) {
        daemon.stop();
      }
      DataDirectory.delete(Path.of(System.getProperty(DATA)));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
