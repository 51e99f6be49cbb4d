package org.casewell.eligibility.casework.sanctions;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored sanctions. */
@Singleton
class SanctionRepository extends CaseRecordStore<Sanction> {
  SanctionRepository(Sql sql) {
    super(sql, "sanction", Sanction.class);
  }
}
