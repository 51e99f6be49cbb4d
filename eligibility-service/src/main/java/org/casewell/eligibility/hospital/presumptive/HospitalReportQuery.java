package org.casewell.eligibility.hospital.presumptive;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.casewell.eligibility.core.cases.CaseScope;
import org.casewell.eligibility.hospital.register.HospitalRegister;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Counts a hospital's requests, and how many of its patients applied and were approved. */
@Singleton
class HospitalReportQuery {
  private final Sql sql;
  private final HospitalRegister hospitals;

  HospitalReportQuery(Sql sql, HospitalRegister hospitals) {
    this.sql = sql;
    this.hospitals = hospitals;
  }

  HospitalReport of(
      String hospital, @Nullable LocalDate from, @Nullable LocalDate through, Scope scope) {
    if (hospitals.find(hospital).isEmpty()) {
      throw Refusal.notFound("hospital");
    }
    Where where =
        CaseScope.restrict(new Where(), scope)
            .and("hospital_id = ?", hospital)
            .and("approved_on >= ?", from)
            .and("approved_on <= ?", through);
    return sql.first(
            """
        select count(distinct id) as requests, count(distinct id) filter (where late) as late, count(*) as people,
          count(*) filter (where enrollment = 'ENROLLED') as enrolled, count(application) as applied,
          count(*) filter (where application = 'APPROVED') as approved, count(*) filter (where application = 'DENIED') as denied,
          count(*) filter (where application = 'PENDING') as pending
        from hpe_request join hpe_period using (case_id)"""
                + where.sql(),
            row ->
                new HospitalReport(
                    row.number("requests"),
                    row.number("late"),
                    row.number("people"),
                    row.number("enrolled"),
                    row.number("applied"),
                    row.number("approved"),
                    row.number("denied"),
                    row.number("pending")),
            where.arguments())
        .orElseThrow();
  }
}
