package org.casewell.eligibility.casework.appeals;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored appeals. */
@Singleton
class AppealRepository extends CaseRecordStore<Appeal> {
  AppealRepository(Sql sql) {
    super(sql, "appeal", Appeal.class);
  }
}
