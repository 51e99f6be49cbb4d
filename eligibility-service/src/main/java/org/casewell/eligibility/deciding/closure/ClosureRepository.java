package org.casewell.eligibility.deciding.closure;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.database.Sql;

/** The stored closures. */
@Singleton
public class ClosureRepository extends CaseRecordStore<Closure> {
  ClosureRepository(Sql sql) {
    super(sql, "closure", Closure.class);
  }

  /** The member's closures that have yet to take effect. */
  public List<Closure> looming(LockedCase locked, Member member) {
    return Closure.looming(of(locked), member, locked.today());
  }
}
