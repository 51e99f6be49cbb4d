package org.casewell.eligibility.renewals.evidence;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored evidence. */
@Singleton
public class EvidenceRepository extends CaseRecordStore<Evidence> {
  EvidenceRepository(Sql sql) {
    super(sql, "evidence", Evidence.class);
  }
}
