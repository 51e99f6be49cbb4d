package org.casewell.eligibility.core.cases;

import static java.util.stream.Collectors.groupingBy;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;

/** The stored records of one kind, by case. The caller of a change holds the case's lock. */
public abstract class CaseRecordStore<T extends CaseRecord> {
  private final Sql sql;
  private final String table;
  private final Class<T> type;

  protected CaseRecordStore(Sql sql, String table, Class<T> type) {
    this.sql = sql;
    this.table = table;
    this.type = type;
  }

  public T add(T record) {
    sql.later(
        "insert into " + table + " (id, case_id, body) values (?, ?, ?::jsonb)",
        record.id(),
        record.caseId(),
        sql.json(record));
    return record;
  }

  public T replace(T record) {
    sql.update(
        "update " + table + " set body = ?::jsonb where id = ?", sql.json(record), record.id());
    return record;
  }

  public Optional<T> find(UUID caseId, UUID id) {
    return sql.first(
        "select body from " + table + " where case_id = ? and id = ?", this::recordOf, caseId, id);
  }

  public T get(UUID caseId, UUID id) {
    return find(caseId, id).orElseThrow(() -> Refusal.notFound(table.replace('_', ' ')));
  }

  /** A case's records, oldest first. */
  public List<T> of(UUID caseId) {
    return sql.list(
        "select body from " + table + " where case_id = ? order by seq", this::recordOf, caseId);
  }

  /** The same for several cases. One that has none is left out. */
  public Map<UUID, List<T>> ofAll(Collection<UUID> caseIds) {
    return sql
        .list(
            "select body from " + table + " where case_id = any(?) order by seq",
            this::recordOf,
            (Object) caseIds.toArray(UUID[]::new))
        .stream()
        .collect(groupingBy(CaseRecord::caseId));
  }

  public Page<T> page(CaseFile file, PageRequest page) {
    return page(new Where().and("case_id = ?", file.id()), page);
  }

  public Page<T> page(Where where, PageRequest page) {
    return page.fetch(sql, "select seq, body from " + table, where, this::recordOf);
  }

  private T recordOf(Row row) throws SQLException {
    return row.json("body", type);
  }
}
