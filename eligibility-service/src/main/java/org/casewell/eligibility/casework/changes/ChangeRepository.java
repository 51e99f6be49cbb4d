package org.casewell.eligibility.casework.changes;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored changes. */
@Singleton
class ChangeRepository extends CaseRecordStore<Change> {
  ChangeRepository(Sql sql) {
    super(sql, "change", Change.class);
  }
}
