package org.casewell.eligibility.deciding.requests;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.platform.database.Sql;

/** The stored requests for information. */
@Singleton
public class InformationRequestRepository extends CaseRecordStore<InformationRequest> {
  InformationRequestRepository(Sql sql) {
    super(sql, "information_request", InformationRequest.class);
  }

  public MissedDeadlines missed(LockedCase locked) {
    return new MissedDeadlines(of(locked), locked.today());
  }
}
