package org.casewell.eligibility.renewals.preview;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.renewals.preview.Preview.PreviewStatus;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The stored previews. */
@Singleton
class PreviewRepository {
  /** A preview that has cases left: those after the one that it has reached. */
  record Work(UUID id, NewPreview asked, Actor actor, String version, long reached) {}

  private static final int DAYS_KEPT = 90;

  private final Sql sql;

  PreviewRepository(Sql sql) {
    this.sql = sql;
  }

  UUID add(NewPreview asked, String version, Actor actor) {
    UUID id = UUID.randomUUID();
    sql.update(
        "insert into preview (id, asked, actor, version, status) values (?, ?::json, ?::json, ?, 'RUNNING')",
        id,
        sql.json(asked),
        sql.json(actor),
        version);
    return id;
  }

  /**
   * A preview tries the cases in the scope of whoever started it, and is seen only by those who may
   * see all of them.
   */
  Preview get(UUID id, Scope scope) {
    return sql.first("select * from preview where id = ?", row -> seenIn(scope, row), id)
        .flatMap(seen -> seen)
        .orElseThrow(() -> Refusal.notFound("preview"));
  }

  Page<Preview> list(Scope scope, PageRequest page) {
    return page.sift(
        sql, "select * from preview", new Where(), row -> seenIn(scope, row), seen -> seen);
  }

  /** Takes the oldest unfinished one that nobody else is working on, or else the one named. */
  Optional<Work> claim(@Nullable UUID id) {
    return sql.first(
        "select * from preview where status = 'RUNNING' and id = coalesce(?, id) order by seq limit 1 for no key update skip locked",
        row ->
            new Work(
                row.id("id"),
                row.json("asked", NewPreview.class),
                row.json("actor", Actor.class),
                row.text("version"),
                row.number("reached")),
        id);
  }

  /** The next cases' ids, by position. */
  NavigableMap<Long, UUID> nextCases(Work work, int most) {
    Where where =
        CaseRepository.within(work.actor().scope())
            .and("seq > ?", work.reached())
            .and("state = ?", work.asked().state())
            .and("id = ?", work.asked().caseId());
    var cases = new TreeMap<Long, UUID>();
    sql.list(
            "select seq, id from case_file f" + where.sql() + " order by seq limit " + most,
            row -> Map.entry(row.number("seq"), row.id("id")),
            where.arguments())
        .forEach(entry -> cases.put(entry.getKey(), entry.getValue()));
    return cases;
  }

  void record(Work work, List<PreviewRow> rows, int people, long reached, boolean finished) {
    sql.batch(
        "insert into preview_row (preview_id, effect, reason, body) values (?, ?, ?, ?::json)",
        rows.stream()
            .map(
                row ->
                    new @Nullable Object[] {work.id(), row.effect(), row.reason(), sql.json(row)})
            .toList());
    sql.update(
        "update preview set people = people + ?, reached = ?, status = ? where id = ?",
        people,
        reached,
        finished ? PreviewStatus.FINISHED : PreviewStatus.RUNNING,
        work.id());
  }

  void forEachRow(UUID id, Consumer<PreviewRow> reader) {
    sql.stream(
        "select body from preview_row where preview_id = ? order by seq",
        row -> row.json("body", PreviewRow.class),
        reader,
        id);
  }

  @Scheduled(cron = "0 23 3 * * ?")
  void forgetOld() {
    sql.update("delete from preview where stored_at < now() - make_interval(days => ?)", DAYS_KEPT);
  }

  private Optional<Preview> seenIn(Scope scope, Row row) throws SQLException {
    return scope.contains(row.json("actor", Actor.class).scope())
        ? Optional.of(previewOf(row))
        : Optional.empty();
  }

  private Preview previewOf(Row row) throws SQLException {
    NewPreview asked = row.json("asked", NewPreview.class);
    List<Preview.Total> totals =
        sql.list(
            "select effect, reason, count(*) from preview_row where preview_id = ? group by 1, 2 order by 1, 3 desc, 2",
            total ->
                new Preview.Total(
                    total.constant("effect", Effect.class),
                    total.text("reason"),
                    total.number("count")),
            row.id("id"));
    return new Preview(
        row.id("id"),
        row.constant("status", PreviewStatus.class),
        asked.date(),
        asked.state(),
        row.text("version"),
        row.number("people"),
        Math.max(0, row.number("people") - totals.stream().mapToLong(Preview.Total::people).sum()),
        totals);
  }
}
