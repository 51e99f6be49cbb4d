package org.casewell.eligibility.programs.premium;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored increases whose letters have been mailed. */
@Singleton
class StartedIncreaseRepository extends CaseRecordStore<StartedIncrease> {
  StartedIncreaseRepository(Sql sql) {
    super(sql, "started_premium_increase", StartedIncrease.class);
  }
}
