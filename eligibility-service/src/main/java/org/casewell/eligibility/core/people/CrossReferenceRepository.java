package org.casewell.eligibility.core.people;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;

/** Stores whether two person records are possible duplicates, one person or two people. */
@Singleton
public class CrossReferenceRepository {
  private final Sql sql;

  CrossReferenceRepository(Sql sql) {
    this.sql = sql;
  }

  public void put(PersonId person, CrossReference reference) {
    sql.update(
        "insert into cross_reference values (?, ?, ?), (?, ?, ?) on conflict (person_id, other_id) do update set finding = excluded.finding",
        person,
        reference.otherId(),
        reference.finding(),
        reference.otherId(),
        person,
        reference.finding());
  }

  public List<CrossReference> of(PersonId person) {
    return of(person, Scope.EVERYTHING);
  }

  /** Those to people in a scope. */
  public List<CrossReference> of(PersonId person, Scope scope) {
    Where where = PersonScope.restrict(new Where().and("r.person_id = ?", person), scope);
    return sql.list(
        "select r.* from cross_reference r join person p on p.id = other_id"
            + where.sql()
            + " order by other_id limit 1000",
        row ->
            new CrossReference(
                new PersonId(row.id("other_id")),
                row.constant("finding", CrossReference.Relation.class)),
        where.arguments());
  }

  public List<PersonId> possibleDuplicatesOf(PersonId person, Scope scope) {
    return of(person, scope).stream()
        .filter(reference -> reference.finding() == CrossReference.Relation.POSSIBLE_DUPLICATE)
        .map(CrossReference::otherId)
        .toList();
  }
}
