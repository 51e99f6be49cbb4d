package org.casewell.eligibility.programs.stays;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored short stays. */
@Singleton
class ShortStayRepository extends CaseRecordStore<ShortStay> {
  ShortStayRepository(Sql sql) {
    super(sql, "short_stay", ShortStay.class);
  }
}
