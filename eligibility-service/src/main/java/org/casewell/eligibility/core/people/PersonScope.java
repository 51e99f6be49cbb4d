package org.casewell.eligibility.core.people;

import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Where;

/**
 * A person is in a scope when one of their cases is. A merged record is wherever its survivor is.
 */
public final class PersonScope {
  private PersonScope() {}

  /** Limits a search that reads the person table as {@code p}. */
  public static Where restrict(Where where, Scope scope) {
    return scope.isEverything()
        ? where
        : where.andExists(
            "select from case_member own join case_file seen on seen.id = own.case_id",
            scope.restrict(
                new Where()
                    .and(
                        "own.person_id = case when p.merged_into is null then p.id else survivor_of(p.id) end"),
                "seen.state",
                "seen.county"));
  }
}
