package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored cuts whose letters have been mailed. */
@Singleton
class StartedReductionRepository extends CaseRecordStore<StartedReduction> {
  StartedReductionRepository(Sql sql) {
    super(sql, "started_food_reduction", StartedReduction.class);
  }
}
