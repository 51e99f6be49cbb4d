package org.casewell.eligibility.programs.fostercare;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.database.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Stores the foster care placements that payment-service reports. Events may arrive out of order,
 * so the highest version of each placement is kept.
 */
@Singleton
class PlacementRepository {
  private final Sql sql;

  PlacementRepository(Sql sql) {
    this.sql = sql;
  }

  /** What is known of a placement. It is {@code linked} once the child has been given its days. */
  record Placement(@Nullable LocalDate leftOn, boolean titleIvE, boolean linked) {}

  /** Gives what is stored of a placement, and takes the child's lock. */
  Optional<Placement> lock(String dcn, UUID id) {
    sql.lock("placements of " + dcn);
    return sql.first(
        "select left_on, title_iv_e, case_id is not null as linked from placement where id = ?",
        row ->
            new Placement(
                row.find("left_on", LocalDate.class), row.flag("title_iv_e"), row.flag("linked")),
        id);
  }

  /** False, with nothing stored, for a version that is not newer. Call {@link #lock} first. */
  boolean saveIfLatest(
      UUID id, int version, String dcn, @Nullable LocalDate leftOn, boolean titleIvE) {
    return sql.update(
            """
        insert into placement (id, version, dcn, left_on, title_iv_e) values (?, ?, ?, ?, ?)
        on conflict (id) do update set version = excluded.version, left_on = excluded.left_on, title_iv_e = excluded.title_iv_e
        where placement.version <= excluded.version
        """,
            id,
            version,
            dcn,
            leftOn,
            titleIvE)
        == 1;
  }

  /** The child's case for title IV-E coverage, if one was ever opened. */
  Optional<CaseId> caseOf(String dcn) {
    return sql.first(
        "select case_id from placement where dcn = ? and case_id is not null limit 1",
        row -> new CaseId(row.id("case_id")),
        dcn);
  }

  void link(UUID id, CaseId caseId) {
    sql.update("update placement set case_id = ? where id = ?", caseId, id);
  }

  /**
   * The day on which the last IV-E placement ends: nothing while one is open, and today if there is
   * none.
   */
  Optional<LocalDate> endOfCare(String dcn, LocalDate today) {
    return sql.first(
            "select bool_or(left_on is null) as open, coalesce(max(left_on), ?) as day from placement where dcn = ? and title_iv_e",
            row -> row.flag("open") ? Optional.<LocalDate>empty() : Optional.of(row.date("day")),
            today,
            dcn)
        .orElseThrow();
  }
}
