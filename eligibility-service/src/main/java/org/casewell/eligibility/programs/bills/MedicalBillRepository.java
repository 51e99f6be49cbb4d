package org.casewell.eligibility.programs.bills;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.deciding.spenddown.MedicalBill;
import org.casewell.platform.database.Sql;

/** The stored medical bills. */
@Singleton
class MedicalBillRepository extends CaseRecordStore<MedicalBill> {
  MedicalBillRepository(Sql sql) {
    super(sql, "medical_bill", MedicalBill.class);
  }
}
