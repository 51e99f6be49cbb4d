package org.casewell.eligibility.deciding.decision;

import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.deciding.weighing.IncomeData;

/** Lets a decision read evidence without depending on the feature that keeps it. */
public interface IncomeDataSource {
  IncomeData of(LockedCase locked);
}
