package org.casewell.system.kept;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.system.Database;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.postgresql.PGConnection;

/**
 * A zip of one version's databases. For each service it has every table as COPY text, the
 * sequences, and the answers that the service gave.
 */
final class DataSet implements AutoCloseable {

  static final Path FOLDER = Path.of("src/test/resources/kept");
  static final String DATA_KEY = "made-up people only, so this protects nothing";

  /** The day on which the answers are read. */
  private static final String TODAY = "2027-03-02";

  private static final String HISTORY = "flyway_schema_history";
  private static final String FOREIGN_KEY_VIOLATION = "23503";

  private final FileSystem zip;

  DataSet(Path file) throws IOException {
    zip = FileSystems.newFileSystem(file, Map.of("create", "true"));
  }

  /** One way of asking, both when a set's answers are kept and when they are checked. */
  static Wire.Answer ask(Wire wire, int offset, String method, String path, String body) {
    return Wire.send(
        wire.json(offset, method, path, TODAY, body).header("Accept", "application/json"));
  }

  Path answers(String service) throws IOException {
    return Files.createDirectories(zip.getPath(service)).resolve("answers.json");
  }

  void dump(Database database) throws IOException, SQLException {
    Path tables = Files.createDirectories(zip.getPath(database.name(), "tables"));
    try (Connection connection = database.suite().database(database.name())) {
      for (String table : database.tables()) {
        try (Writer rows = Files.newBufferedWriter(tables.resolve(table))) {
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyOut("copy " + table + " to stdout", rows);
        }
      }
    }
    Files.write(
        tables.resolveSibling("sequences.sql"),
        database.texts(
            "select format('select setval(%L, %s);', sequencename, last_value) from pg_sequences where last_value is not null"));
    Files.write(
        tables.resolveSibling("migrations.txt"),
        database.texts("select script from " + HISTORY + " order by installed_rank"));
  }

  /**
   * Builds the schema of that time from today's files, whose checksums the service then checks
   * against the loaded history.
   */
  void load(String service, Database empty) throws IOException, SQLException {
    for (String script : Files.readAllLines(zip.getPath(service, "migrations.txt"))) {
      Path own =
          Suite.CHECKOUT.resolve(
              service
                  + "-service/src/main/resources/db/migration/"
                  + Path.of(script).getFileName());
      empty.run(
          Files.readString(
              Files.exists(own)
                  ? own
                  : Suite.CHECKOUT
                      .resolve("libraries/platform/src/main/resources/db/platform")
                      .resolve(own.getFileName())));
    }
    empty.run(
        "create table "
            + HISTORY
            + " (installed_rank int primary key, version text, description text, type text, script text, checksum int, installed_by text, installed_on timestamp default now(), execution_time int, success boolean)");
    empty.tables().stream()
        .filter(table -> !empty.texts("select 1 from " + table).isEmpty())
        .forEach(seeded -> empty.run("delete from " + seeded));
    try (Connection connection = empty.suite().database(empty.name());
        Stream<Path> files = Files.list(zip.getPath(service, "tables"))) {
      for (var waiting = new ArrayDeque<>(files.toList()); !waiting.isEmpty(); ) {
        Path table = waiting.removeFirst();
        try (Reader rows = Files.newBufferedReader(table)) {
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn("copy " + table.getFileName() + " from stdin", rows);
        } catch (SQLException e) {
          if (!FOREIGN_KEY_VIOLATION.equals(e.getSQLState()) || waiting.isEmpty()) {
            throw e;
          }
          waiting.addLast(table);
        }
      }
    }
    empty.run(Files.readString(zip.getPath(service, "sequences.sql")));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
