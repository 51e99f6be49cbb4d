package org.casewell.eligibility.programs.stateprogram;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.platform.database.Sql;

/** The stored decisions for a state's own program. */
@Singleton
class StateProgramDecisionRepository extends CaseRecordStore<StateProgramDecision> {
  StateProgramDecisionRepository(Sql sql) {
    super(sql, "state_program_decision", StateProgramDecision.class);
  }
}
