package org.casewell.eligibility.renewals.renewal;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored renewals. */
@Singleton
public class RenewalRepository extends CaseRecordStore<Renewal> {
  RenewalRepository(Sql sql) {
    super(sql, "renewal", Renewal.class);
  }
}
