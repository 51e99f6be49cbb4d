package org.casewell.eligibility.renewals.evidence;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.deciding.decision.IncomeDataSource;
import org.casewell.eligibility.deciding.weighing.IncomeData;

/** Gives a decision the income that a case's evidence shows, read just as a renewal reads it. */
@Singleton
class IncomeEvidence implements IncomeDataSource {
  private final EvidenceRepository evidence;

  IncomeEvidence(EvidenceRepository evidence) {
    this.evidence = evidence;
  }

  @Override
  public IncomeData of(LockedCase locked) {
    var sources = new DataSources(evidence.of(locked), locked.policy());
    return (stated, member) ->
        sources
            .income(stated, member)
            .map(
                found ->
                    new IncomeData.Report(
                        found.incomes(), sources.incomeReceivedOn(member.ref()).orElseThrow()));
  }
}
