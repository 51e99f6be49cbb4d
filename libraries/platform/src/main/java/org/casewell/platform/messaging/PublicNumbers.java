package org.casewell.platform.messaging;

import static java.util.stream.Collectors.toMap;

import jakarta.inject.Singleton;
import java.util.Map;
import org.casewell.platform.database.Sql;

/**
 * The sequences whose numbers leave the database, such as state IDs. A migration marks each with
 * the comment {@code never reused}.
 */
@Singleton
class PublicNumbers {
  /** For numbers that were given out after the last event. */
  private static final long MARGIN = 100_000;

  private final Sql sql;

  PublicNumbers(Sql sql) {
    this.sql = sql;
  }

  /** The last number of each, by name. */
  Map<String, Long> current() {
    return sql
        .list(
            """
    select relname, coalesce(pg_sequence_last_value(c.oid), seqstart) as last
    from pg_sequence join pg_class c on c.oid = seqrelid
    where pg_table_is_visible(c.oid) and obj_description(c.oid, 'pg_class') = 'never reused'
    """,
            row -> Map.entry(row.text("relname"), row.number("last")))
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /**
   * Moves each well past its own last number, and past the one that is known to have been given
   * out.
   */
  void skipPast(Map<String, Long> given) {
    current()
        .forEach(
            (name, last) ->
                sql.exists(
                    "select setval(seqrelid, least(seqmax, ?)) from pg_sequence where seqrelid = ?::regclass",
                    Math.max(last, given.getOrDefault(name, 0L)) + MARGIN,
                    name));
  }
}
