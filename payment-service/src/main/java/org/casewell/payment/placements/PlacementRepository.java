package org.casewell.payment.placements;

import static java.util.Comparator.comparing;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.casewell.payment.edits.Dcn;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;

/**
 * Stores placements. A change adds a version, and none is ever removed. It is SQL, because payment
 * entry reads them in its one round trip.
 */
@Singleton
public class PlacementRepository {
  private final Sql sql;

  PlacementRepository(Sql sql) {
    this.sql = sql;
  }

  /** The placements of these children as they stand, by start. */
  public static Query<Placement> ofChildren(Collection<Dcn> dcns) {
    Where where = new Where().andAnyOf("dcn", dcns);
    return new Query<>(
        "select * from (select distinct on (id) * from placement_version"
            + where.sql()
            + " order by id, version desc) latest where not withdrawn order by first_day, id",
        PlacementRepository::placementOf,
        where.arguments());
  }

  public List<Placement> current(Dcn dcn) {
    return sql.list(ofChildren(List.of(dcn)));
  }

  /** Every version of one placement, oldest first. */
  List<Placement> history(Dcn dcn, UUID id) {
    List<Placement> versions =
        sql.list(
            "select * from placement_version where dcn = ? and id = ? order by version",
            PlacementRepository::placementOf,
            dcn,
            id);
    if (versions.isEmpty()) {
      throw Refusal.notFound("placement");
    }
    return versions;
  }

  Placement latest(Dcn dcn, UUID id) {
    return Collections.max(history(dcn, id), comparing(Placement::version));
  }

  void add(Placement placement) {
    PlacementDetails details = placement.details();
    sql.update(
        """
        insert into placement_version (id, version, dcn, type, first_day, left_on, title_iv_e, withdrawn, recorded_on, recorded_by)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        placement.id(),
        placement.version(),
        placement.dcn(),
        details.type(),
        details.start(),
        details.end(),
        details.titleIvE(),
        placement.withdrawn(),
        placement.recordedOn(),
        placement.recordedBy());
  }

  private static Placement placementOf(Row row) throws SQLException {
    return new Placement(
        row.id("id"),
        row.integer("version"),
        new Dcn(row.text("dcn")),
        new PlacementDetails(
            row.text("type"),
            row.date("first_day"),
            row.find("left_on", LocalDate.class),
            row.flag("title_iv_e")),
        row.flag("withdrawn"),
        row.date("recorded_on"),
        row.text("recorded_by"));
  }
}
