package org.casewell.platform.database;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/** One row of a result, with its columns typed. A {@code find} method is for a nullable column. */
public final class Row {
  private final ResultSet results;
  private final StoredJson json;

  Row(ResultSet results, StoredJson json) {
    this.results = results;
    this.json = json;
  }

  public <T> @Nullable T find(String column, Class<T> type) throws SQLException {
    return results.getObject(column, type);
  }

  public String text(String column) throws SQLException {
    return results.getString(column);
  }

  public UUID id(String column) throws SQLException {
    return results.getObject(column, UUID.class);
  }

  public int integer(String column) throws SQLException {
    return results.getInt(column);
  }

  public long number(String column) throws SQLException {
    return results.getLong(column);
  }

  public boolean flag(String column) throws SQLException {
    return results.getBoolean(column);
  }

  public BigDecimal decimal(String column) throws SQLException {
    return results.getBigDecimal(column);
  }

  public byte[] bytes(String column) throws SQLException {
    return results.getBytes(column);
  }

  public LocalDate date(String column) throws SQLException {
    return results.getObject(column, LocalDate.class);
  }

  /** A month, stored as its first day. */
  public YearMonth month(String column) throws SQLException {
    return YearMonth.from(date(column));
  }

  public Instant instant(String column) throws SQLException {
    return results.getObject(column, OffsetDateTime.class).toInstant();
  }

  public <E extends Enum<E>> E constant(String column, Class<E> type) throws SQLException {
    return Enum.valueOf(type, text(column));
  }

  public <E extends Enum<E>> @Nullable E findConstant(String column, Class<E> type)
      throws SQLException {
    return results.getString(column) == null ? null : constant(column, type);
  }

  public List<String> texts(String column) throws SQLException {
    return List.of((String[]) results.getArray(column).getArray());
  }

  public <T> T json(String column, Class<T> type) throws SQLException {
    return json.read(text(column), type);
  }

  public <T> @Nullable T findJson(String column, Class<T> type) throws SQLException {
    return results.getString(column) == null ? null : json(column, type);
  }

  public <T> List<T> jsonList(String column, Class<T> item) throws SQLException {
    return json.readList(text(column), item);
  }
}
