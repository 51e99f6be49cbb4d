package org.casewell.eligibility.deciding.spenddown;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.database.Sql;

/** The stored spend-downs. */
@Singleton
public class SpendDownRepository extends CaseRecordStore<SpendDown> {
  SpendDownRepository(Sql sql) {
    super(sql, "spend_down", SpendDown.class);
  }

  /** A member's spend-downs that bills could still meet. */
  public List<SpendDown> unmet(Member member) {
    return of(member.caseId()).stream()
        .filter(period -> period.awaitsBills() && period.people().contains(member.ref()))
        .toList();
  }
}
