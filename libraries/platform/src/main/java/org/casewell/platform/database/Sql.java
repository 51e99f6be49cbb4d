package org.casewell.platform.database;

import static java.util.stream.Collectors.joining;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.casewell.platform.ids.TypedId;
import org.casewell.platform.stored.StoredJson;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** The service's database. Inside {@code @Transactional}, every call shares that transaction. */
@Singleton
public class Sql {
  private static final int ROWS_A_FETCH = 500;

  /** Makes a value of one row. */
  public interface RowReader<T> {
    T read(Row row) throws SQLException;
  }

  private interface Work<T> {
    T with(PreparedStatement statement) throws SQLException;
  }

  private final StoredJson json;
  private final DatabaseWatch watch;
  private final HibernateSession session;

  /** While this thread is batching: the arguments of the writes that wait, by statement. */
  @SuppressWarnings("ThreadLocalUsage") // There is one Sql.
  private final ThreadLocal<Map<String, List<@Nullable Object[]>>> waiting = new ThreadLocal<>();

  Sql(StoredJson json, @Readiness DatabaseWatch watch, HibernateSession session) {
    this.watch = watch;
    this.session = session;
    this.json = json;
  }

  /** Runs a statement with {@code ?} parameters, and gives the number of rows changed. */
  public int update(String text, @Nullable Object... arguments) {
    return prepare(
        text,
        statement -> {
          bind(statement, 0, arguments);
          return statement.executeUpdate();
        });
  }

  public <T> List<T> list(Query<T> query) {
    return together(List.of(query)).of(query);
  }

  public <T> List<T> list(String text, RowReader<T> reader, @Nullable Object... arguments) {
    return list(new Query<>(text, reader, arguments));
  }

  public <T> Optional<T> first(String text, RowReader<T> reader, @Nullable Object... arguments) {
    return list(text, reader, arguments).stream().findFirst();
  }

  public boolean exists(String text, @Nullable Object... arguments) {
    return !list(Query.command(text, arguments)).isEmpty();
  }

  /**
   * Sends several statements in one round trip. They run in order, and each sees what was committed
   * before it began, so a read that follows a lock sees the work of the lock's last holder.
   */
  public Results together(List<? extends Query<?>> queries) {
    return prepare(
        queries.stream().map(query -> query.text).collect(joining(";")),
        statement -> {
          int bound = 0;
          for (Query<?> query : queries) {
            bind(statement, bound, query.arguments);
            bound += query.arguments.length;
          }
          statement.execute();
          var results = new Results();
          for (Query<?> query : queries) {
            collect(query, statement.getResultSet(), results);
            statement.getMoreResults();
          }
          return results;
        });
  }

  /** Runs one statement with each list of arguments, in one round trip. */
  public void batch(String text, List<@Nullable Object[]> rows) {
    prepare(
        text,
        statement -> {
          for (@Nullable Object[] arguments : rows) {
            bind(statement, 0, arguments);
            statement.addBatch();
          }
          return statement.executeBatch();
        });
  }

  /** Does work inside a transaction, sending what it writes through {@link #later} in batches. */
  public void batching(Runnable work) {
    waiting.set(new LinkedHashMap<>());
    try {
      work.run();
      flush();
    } finally {
      waiting.remove();
    }
  }

  /**
   * A write that, while {@link #batching}, waits until some other statement has to run. It keeps
   * its order among writes of the same text only, so must not depend on another that waits.
   */
  public void later(String text, @Nullable Object... arguments) {
    Map<String, List<@Nullable Object[]>> writes = waiting.get();
    if (writes == null) {
      update(text, arguments);
    } else {
      writes.computeIfAbsent(text, unused -> new ArrayList<>()).add(arguments);
    }
  }

  public void later(Query<Boolean> write) {
    later(write.text, write.arguments);
  }

  /** Hands over the rows one by one, holding a few hundred at a time, which takes a transaction. */
  public <T> void stream(
      String text, RowReader<T> reader, Consumer<T> each, @Nullable Object... arguments) {
    QuarkusTransaction.joiningExisting()
        .run(
            () ->
                prepare(
                    text,
                    statement -> {
                      bind(statement, 0, arguments);
                      statement.setFetchSize(ROWS_A_FETCH);
                      read(statement.executeQuery(), reader, each);
                      return true;
                    }));
  }

  /** The statement that takes a lock on a name until the transaction ends, waiting if need be. */
  public static Query<Boolean> locking(String name) {
    return Query.command("select pg_advisory_xact_lock(hashtextextended(?, 0))", name);
  }

  public void lock(String name) {
    list(locking(name));
  }

  /** Takes a lock on a name until the transaction ends, unless someone else holds it. */
  public boolean tryLock(String name) {
    return exists("select where pg_try_advisory_xact_lock(hashtextextended(?, 0))", name);
  }

  /**
   * Has the rest of this transaction give up on a lock after a second, for work that has other
   * things to turn to.
   */
  public void waitBriefly() {
    update("set local lock_timeout = '1s'");
  }

  /**
   * Rises each time contact with the database is made anew, after which it may be another server or
   * a restored copy.
   */
  public int timesConnected() {
    return watch.timesConnected();
  }

  /** A stored record, or a list of them, as text for a {@code ?::json} parameter. */
  public String json(Object value) {
    return json.write(value);
  }

  /** Sends the writes that wait. */
  void flush() {
    Map<String, List<@Nullable Object[]>> writes = waiting.get();
    if (writes != null && !writes.isEmpty()) {
      waiting.set(new LinkedHashMap<>());
      writes.forEach(this::batch);
    }
  }

  private <T> T prepare(String text, Work<T> work) {
    session.flush();
    flush();
    try (Connection connection = watch.connect();
        PreparedStatement statement = connection.prepareStatement(text)) {
      return work.with(statement);
    } catch (SQLException e) {
      watch.notice(e);
      throw new DatabaseException(e);
    }
  }

  private <T> void collect(Query<T> query, @Nullable ResultSet rows, Results results)
      throws SQLException {
    var found = new ArrayList<T>();
    if (rows != null) {
      read(rows, query.reader, found::add);
    }
    results.put(query, found);
  }

  private <T> void read(ResultSet rows, RowReader<T> reader, Consumer<T> each) throws SQLException {
    try (rows) {
      var row = new Row(rows, json);
      while (rows.next()) {
        each.accept(reader.read(row));
      }
    }
  }

  private static void bind(PreparedStatement statement, int after, @Nullable Object[] arguments)
      throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(
          after + i + 1,
          arguments[i] instanceof Enum<?> constant
              ? constant.name()
              : arguments[i] instanceof YearMonth month
                  ? month.atDay(1)
                  : TypedId.unwrap(arguments[i]));
    }
  }
}
