package org.casewell.eligibility.deciding.spenddown;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored spend-downs. */
@Singleton
public class SpendDownRepository extends CaseRecordStore<SpendDown> {
  SpendDownRepository(Sql sql) {
    super(sql, "spend_down", SpendDown.class);
  }
}
