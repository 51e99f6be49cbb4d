package org.casewell.system.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.casewell.stack.DataDirectory;
import org.casewell.stack.Ports;
import org.casewell.stack.Postgres;
import org.casewell.system.Database;
import org.casewell.system.Suite;
import org.casewell.testing.FreePorts;

/**
 * A base backup of a stack's PostgreSQL, the archive of its log since, and the servers that are
 * restored from them.
 */
final class WalArchive {

  private static final String SETTINGS = "postgres/data/postgresql.auto.conf";

  private final Suite suite;
  private final Path backup;
  private final List<Postgres> restored = new ArrayList<>();

  /** The bundled PostgreSQL has no pg_basebackup, so the backup is a copy of the stopped server. */
  WalArchive(Suite suite) throws IOException, InterruptedException {
    this.suite = suite;
    backup = Files.createDirectory(suite.folder.resolve("backup"));
    Postgres server = serverIn(suite.data, new Ports(suite.base));
    server.stop();
    copy(suite.data.resolve("postgres"), backup);
    copy(suite.data.resolve("secrets"), backup);
    append(
        suite.data.resolve(SETTINGS),
        """
        archive_mode = on
        archive_command = 'mkdir -p ../archive && cp %p ../archive/%f'
        """);
    server.start();
    server.awaitReady();
    List.of(1, 2, 3).forEach(suite::awaitReady);
  }

  /** The present moment, by the server's clock. */
  String now() {
    return suite.superuser().texts("select clock_timestamp()::text").get(0);
  }

  /**
   * Starts a second server as the first was at that moment, and moves one service's database to it.
   */
  void restore(String service, String moment) throws IOException, InterruptedException {
    String lastSegment =
        suite.superuser().texts("select pg_walfile_name(pg_switch_wal() - 1)").get(0);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                !suite
                    .superuser()
                    .texts(
                        "select 1 from pg_stat_archiver where last_archived_wal >= ?", lastSegment)
                    .isEmpty());

    Path folder = suite.folder.resolve("restored " + service);
    copy(backup, folder);
    copy(suite.data.resolve("postgres/archive"), folder.resolve("postgres"));
    append(folder.resolve("postgres/data/recovery.signal"), "");
    append(
        folder.resolve(SETTINGS),
        """
        restore_command = 'cp ../archive/%%f %%p'
        recovery_target_time = '%s'
        recovery_target_action = promote
        """
            .formatted(moment));
    Ports ports = FreePorts.find();
    Postgres server = serverIn(folder, ports);
    restored.add(server);
    server.start();
    server.awaitReady();
    suite.moveDatabase(service, ports);
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(
            () ->
                new Database(suite, service).texts("select 1 where pg_is_in_recovery()").isEmpty());
  }

  void stopRestoredServers() throws IOException, InterruptedException {
    for (Postgres server : restored) {
      server.stop();
    }
  }

  private Postgres serverIn(Path folder, Ports ports) throws IOException {
    return new Postgres(new DataDirectory(folder), suite.programs.resolve("lib"), ports);
  }

  private void copy(Path from, Path to) {
    Suite.Run copy = suite.run(Map.of(), "cp", "-RPp", from.toString(), to.toString());
    assertThat(copy.exit()).as(copy.output()).isZero();
  }

  private static void append(Path file, String text) throws IOException {
    Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
