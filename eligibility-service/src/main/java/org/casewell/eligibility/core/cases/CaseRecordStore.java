package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;

/**
 * The records of one kind that are filed on cases, such as closures. Each is a row of JSON. Writing
 * takes the locked case, which loads its records once and then shows every write.
 */
public abstract class CaseRecordStore<T extends CaseRecord> {
  private final Sql sql;
  private final String table;
  private final Class<T> type;

  protected CaseRecordStore(Sql sql, String table, Class<T> type) {
    this.sql = sql;
    this.table = table;
    this.type = type;
  }

  public T add(LockedCase locked, T record) {
    insert(record);
    locked.markChanged();
    locked
        .records()
        .computeIfPresent(
            this, (store, loaded) -> Stream.concat(loaded.stream(), Stream.of(record)).toList());
    return record;
  }

  /** Stores a record in place of the one with its id, or adds it if there is none. */
  public T save(LockedCase locked, T record) {
    Optional<T> stored = find(locked, record.id());
    if (stored.isEmpty()) {
      return add(locked, record);
    }
    if (!stored.get().equals(record)) {
      sql.update(
          "update " + table + " set body = ?::jsonb where id = ?", sql.json(record), record.id());
      locked.markChanged();
      locked
          .records()
          .put(
              this,
              of(locked).stream().map(one -> one.id().equals(record.id()) ? record : one).toList());
    }
    return record;
  }

  /** A locked case's records, oldest first. */
  @SuppressWarnings("unchecked") // Each list is kept under the store that loaded it.
  public List<T> of(LockedCase locked) {
    if (!locked.records().containsKey(this)) {
      load(List.of(locked));
    }
    return (List<T>) requireNonNull(locked.records().get(this));
  }

  public Optional<T> find(LockedCase locked, UUID id) {
    return of(locked).stream().filter(record -> record.id().equals(id)).findFirst();
  }

  public T get(LockedCase locked, UUID id) {
    return find(locked, id).orElseThrow(this::notFound);
  }

  /** Loads the records of many cases in one statement, ahead of work on each. */
  public void load(List<LockedCase> cases) {
    Map<CaseId, List<T>> found = ofAll(cases.stream().map(LockedCase::id).toList());
    cases.forEach(
        locked ->
            locked.records().put(this, List.copyOf(found.getOrDefault(locked.id(), List.of()))));
  }

  public List<T> of(CaseFile file) {
    return ofAll(List.of(file.id())).getOrDefault(file.id(), List.of());
  }

  public T get(CaseFile file, UUID id) {
    return sql.first(
            "select body from " + table + " where case_id = ? and id = ?",
            this::recordOf,
            file.id(),
            id)
        .orElseThrow(this::notFound);
  }

  /** The records of several cases, each case's oldest first. A case that has none is left out. */
  public Map<CaseId, List<T>> ofAll(Collection<CaseId> caseIds) {
    return sql
        .list(
            "select body from " + table + " where case_id = any(?) order by seq",
            this::recordOf,
            CaseId.array(caseIds))
        .stream()
        .collect(groupingBy(CaseRecord::caseId));
  }

  public Page<T> page(CaseFile file, PageRequest page) {
    return page(new Where().and("case_id = ?", file.id()), page);
  }

  public Page<T> page(Where where, PageRequest page) {
    return page.fetch(sql, "select seq, body from " + table, where, this::recordOf);
  }

  T insert(T record) {
    sql.later(
        "insert into " + table + " (id, case_id, body) values (?, ?, ?::jsonb)",
        record.id(),
        record.caseId(),
        sql.json(record));
    return record;
  }

  private Refusal notFound() {
    return Refusal.notFound(table.replace('_', ' '));
  }

  private T recordOf(Row row) throws SQLException {
    return row.json("body", type);
  }
}
