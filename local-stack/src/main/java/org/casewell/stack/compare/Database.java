package org.casewell.stack.compare;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A read-only connection to one service's database. It never holds more than a batch of rows. */
public final class Database implements AutoCloseable {
  private static final int BATCH = 2000;

  /** Something that is done with a batch of rows. */
  interface BatchWork {
    void with(List<Suspect> batch) throws InterruptedException;
  }

  private interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** A database that could not be read, so that nothing can be said of it. */
  public static final class Unreadable extends RuntimeException {
    Unreadable(Side side, String cause) {
      super("The database of " + side.service() + " cannot be read: " + cause);
    }
  }

  private final Side side;
  private final Connection connection;

  /** A user or password in the URL comes before the one given here. */
  public Database(Side side, String url, @Nullable String password) {
    this.side = side;
    var login = new Properties();
    login.setProperty("user", side.database());
    login.setProperty("loginTimeout", "10");
    login.setProperty("ApplicationName", "casewell compare");
    if (password != null) {
      login.setProperty("password", password);
    }
    try {
      DriverManager.getDriver(url);
    } catch (SQLException e) {
      throw new Unreadable(side, "its URL must be like jdbc:postgresql://HOST/" + side.database());
    }
    try {
      connection = DriverManager.getConnection(url, login);
      connection.setAutoCommit(false);
      connection.setReadOnly(true);
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }

  /** Hands over all of a check's rows, through a cursor. */
  void inBatches(Check check, BatchWork work) throws InterruptedException {
    try (PreparedStatement statement = connection.prepareStatement(check.rows())) {
      statement.setFetchSize(BATCH);
      try (ResultSet rows = statement.executeQuery()) {
        var batch = new ArrayList<Suspect>();
        while (rows.next()) {
          batch.add(suspectOf(rows));
          if (batch.size() == BATCH) {
            work.with(List.copyOf(batch));
            batch.clear();
          }
        }
        work.with(batch);
      }
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }

  /** The same rows as they are now. */
  List<Suspect> readAgain(Check check, List<Suspect> earlier) {
    return list(
        "select * from (" + check.rows() + ") found where id = any(?::uuid[])",
        Database::suspectOf,
        List.of(column(earlier, Suspect::id)));
  }

  /** Those of the other side's rows with which this database disagrees. */
  List<Suspect> disagreeing(Check check, List<Suspect> theirs) {
    return list(
        "select place from unnest(?::uuid[], ?::text[], ?::text[]) with ordinality as theirs (sought, event_key, detail, place) where "
            + check.disagrees()
            + " order by place",
        row -> theirs.get(row.getInt(1) - 1),
        List.of(
            column(theirs, Suspect::sought),
            column(theirs, Suspect::eventKey),
            column(theirs, Suspect::detail)));
  }

  /** Those of the rows' keys that have an event in this table. */
  List<String> keysIn(String table, List<Suspect> rows) {
    return rows.isEmpty() || !has(table)
        ? List.of()
        : list(
            "select distinct key from " + table + " where key = any(?::text[])",
            row -> row.getString(1),
            List.of(column(rows, Suspect::eventKey)));
  }

  long count(String table) {
    return has(table)
        ? list("select count(*) from " + table, row -> row.getLong(1), List.of()).get(0)
        : 0;
  }

  /** A sentence for each time that the service found its database restored. */
  List<String> restores() {
    return !has("restore")
        ? List.of()
        : list(
            "select found_at, lost_events from restore order by found_at",
            row ->
                "%s was restored: found at %s. Sent events that it is known to have lost: %d."
                    .formatted(
                        side.database(),
                        row.getObject(1, OffsetDateTime.class)
                            .toInstant()
                            .truncatedTo(ChronoUnit.SECONDS),
                        row.getLong(2)),
            List.of());
  }

  /** Release 0.1.0 has neither {@code restore} nor {@code waiting_event}. */
  private boolean has(String table) {
    return list(
            "select to_regclass('" + table + "') is not null", row -> row.getBoolean(1), List.of())
        .get(0);
  }

  private <T> List<T> list(String text, RowReader<T> reader, List<List<String>> arrays) {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      for (int i = 0; i < arrays.size(); i++) {
        statement.setArray(i + 1, connection.createArrayOf("text", arrays.get(i).toArray()));
      }
      var found = new ArrayList<T>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          found.add(reader.read(rows));
        }
      }
      return found;
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }

  private static List<String> column(List<Suspect> rows, Function<Suspect, Object> field) {
    return rows.stream().map(field).map(Object::toString).toList();
  }

  private static Suspect suspectOf(ResultSet row) throws SQLException {
    return new Suspect(
        row.getObject("id", UUID.class),
        row.getObject("sought", UUID.class),
        row.getString("event_key"),
        row.getString("detail"),
        row.getString("description"));
  }

  private Unreadable unreadable(SQLException failure) {
    String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return new Unreadable(
        side,
        "42P01".equals(failure.getSQLState()) ? cause + ". Is it that service's database?" : cause);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw unreadable(e);
    }
  }
}
