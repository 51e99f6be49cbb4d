package org.casewell.eligibility.renewals.engagement;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored checks between renewals. */
@Singleton
class InterimCheckRepository extends CaseRecordStore<InterimCheck> {

  InterimCheckRepository(Sql sql) {
    super(sql, "interim_check", InterimCheck.class);
  }
}
