package org.casewell.eligibility.casework.certificates;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The certificates that have been issued. */
@Singleton
class CertificateRepository extends CaseRecordStore<Certificate> {
  CertificateRepository(Sql sql) {
    super(sql, "certificate", Certificate.class);
  }
}
