package org.casewell.notice.archive;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.casewell.events.Household;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;

/**
 * Knows the state and county of each case and payment that has letters, and compares them with a
 * token's scope. All the letters of a case are where the case now is.
 */
@Singleton
public class LetterPlaces {
  private final Sql sql;

  LetterPlaces(Sql sql) {
    this.sql = sql;
  }

  public void follow(Household household) {
    sql.list(following(household));
  }

  /** An event with no county, as release 0.1.0 sends them, leaves a known county as it is. */
  static Query<Boolean> following(Household household) {
    return Query.command(
        """
        insert into letter_place as place values (?, ?, ?)
        on conflict (owner_id) do update set state = excluded.state, county = excluded.county
        where excluded.county is not null and excluded.county is distinct from place.county""",
        household.caseId(),
        household.state(),
        household.county());
  }

  /** The conditions under which the row {@code place} is this owner's, and fits the scope. */
  public static Where fitting(Scope scope, String owner) {
    return scope.restrict(
        new Where().and("place.owner_id = " + owner), "place.state", "place.county");
  }

  /** Limits a search in SQL to the letters that are in the scope. */
  public static Where restrict(Where notices, Scope scope) {
    return scope.isEverything()
        ? notices
        : notices.andExists(
            "select from letter_place place", fitting(scope, "coalesce(case_id, payment_id)"));
  }

  /** The same in HQL. */
  static Where restrictEntities(Where notices, Scope scope) {
    return scope.isEverything()
        ? notices
        : notices.andExists(
            "select 1 from LetterPlaceEntity place",
            scope.restrict(
                new Where().and("place.ownerId = coalesce(caseId, paymentId)"),
                "place.state",
                "place.county"));
  }

  public List<UUID> noticesInside(Scope scope, List<UUID> notices) {
    Where where = restrict(new Where().and("id = any(?)", notices.toArray(UUID[]::new)), scope);
    return sql.list("select id from notice" + where.sql(), row -> row.id("id"), where.arguments());
  }

  /** Of these cases or payments, those that have a place in the scope. */
  public List<UUID> ownersInside(Scope scope, List<UUID> owners) {
    Where where =
        scope.restrict(
            new Where().and("owner_id = any(?)", owners.toArray(UUID[]::new)), "state", "county");
    return sql.list(
        "select owner_id from letter_place" + where.sql(),
        row -> row.id("owner_id"),
        where.arguments());
  }
}
