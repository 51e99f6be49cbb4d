package org.casewell.platform.paging;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The {@code limit} and {@code cursor} of a list route. A cursor is the last position given. */
public class PageRequest {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1000;

  @QueryParam("limit")
  @Parameter(description = "Entries a page: 1 to 1000, and 100 when omitted.")
  @Nullable Integer limit;

  @QueryParam("cursor")
  @Parameter(description = "The next of the page before.")
  @Nullable String cursor;

  private record Positioned<T>(long seq, T item) {}

  /** A page of the rows of a select that has a rising {@code seq} column and no where clause. */
  public <T> Page<T> fetch(Sql sql, String select, Where where, Sql.RowReader<T> reader) {
    return page(rowsAfter(after(), sql, select, where, reader));
  }

  /** The same for entities. Call it inside the repository. */
  public <E extends NumberedEntity, T> Page<T> fetch(
      EntityRepository<E, ?> repository, Where where, Function<E, T> reader) {
    return page(
        repository
            .matching(where.copy().and("seq > ?", after()), "seq")
            .range(0, size())
            .list()
            .stream()
            .map(entity -> new Positioned<>(entity.seq(), reader.apply(entity)))
            .toList());
  }

  /** A page of what a test finds in such rows, reading on until the page is full. */
  public <R, T> Page<T> sift(
      Sql sql, String select, Where where, Sql.RowReader<R> reader, Function<R, Optional<T>> test) {
    var found = new ArrayList<Positioned<T>>();
    List<Positioned<R>> rows = rowsAfter(after(), sql, select, where, reader);
    while (!rows.isEmpty() && found.size() <= size()) {
      rows.forEach(
          row ->
              test.apply(row.item())
                  .ifPresent(item -> found.add(new Positioned<>(row.seq(), item))));
      rows = rowsAfter(rows.get(rows.size() - 1).seq(), sql, select, where, reader);
    }
    return page(found);
  }

  /** A page in an order of its own. Rows that arrive between pages can shift it. */
  public <T> Page<T> fetchSorted(
      Sql sql, String select, Where where, String order, Sql.RowReader<T> reader) {
    return pageFrom(
        sql.list(
            select
                + where.sql()
                + " order by "
                + order
                + " offset "
                + after()
                + " limit "
                + (size() + 1),
            reader,
            where.arguments()));
  }

  /** A page of a short list that is already in order. */
  public <T> Page<T> slice(List<T> all) {
    return pageFrom(all.stream().skip(after()).limit(size() + 1L).toList());
  }

  private <T> Page<T> pageFrom(List<T> fromCursor) {
    return page(
        IntStream.range(0, fromCursor.size())
            .mapToObj(index -> new Positioned<>(after() + index + 1, fromCursor.get(index)))
            .toList());
  }

  private <T> List<Positioned<T>> rowsAfter(
      long seq, Sql sql, String select, Where where, Sql.RowReader<T> reader) {
    Where rest = where.copy().and("seq > ?", seq);
    return sql.list(
        select + rest.sql() + " order by seq limit " + (size() + 1),
        row -> new Positioned<>(row.number("seq"), reader.read(row)),
        rest.arguments());
  }

  private <T> Page<T> page(List<Positioned<T>> rows) {
    String next = rows.size() > size() ? String.valueOf(rows.get(size() - 1).seq()) : null;
    return new Page<>(rows.stream().limit(size()).map(Positioned::item).toList(), next);
  }

  private int size() {
    int size = requireNonNullElse(limit, DEFAULT_LIMIT);
    if (size < 1 || size > MAX_LIMIT) {
      throw Refusal.invalid("limit", "must be from 1 to " + MAX_LIMIT);
    }
    return size;
  }

  private long after() {
    if (cursor != null && !cursor.matches("\\d{1,18}")) {
      throw Refusal.invalid("cursor", "must be the next of an earlier page");
    }
    return cursor == null ? 0 : Long.parseLong(cursor);
  }
}
