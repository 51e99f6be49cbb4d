package org.casewell.eligibility.casework.applications;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored denials and withdrawals. */
@Singleton
class DispositionRepository extends CaseRecordStore<Disposition> {
  DispositionRepository(Sql sql) {
    super(sql, "disposition", Disposition.class);
  }
}
