package org.casewell.eligibility.hospital.presumptive;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.policy.State;
import org.casewell.rules.trace.Category;

/** Stores presumptive periods, and finds the full applications that extend or end them. */
@Singleton
class PresumptivePeriodRepository {
  private static final String SELECT =
      "select p.*, r.id as request_id, approved_on from hpe_period p join hpe_request r using (case_id)";

  private final Sql sql;

  PresumptivePeriodRepository(Sql sql) {
    this.sql = sql;
  }

  void add(PresumptivePeriod period) {
    sql.update(
        "insert into hpe_period values (?, ?, ?, ?, ?, ?, ?)",
        period.caseId(),
        period.ref(),
        period.category(),
        period.enrollment(),
        period.lastDay(),
        period.application(),
        period.couponHeld());
  }

  List<PresumptivePeriod> ofCase(CaseId caseId) {
    return sql.list(SELECT + " where case_id = ?", PresumptivePeriodRepository::periodOf, caseId);
  }

  /** The periods that a person has been given in a state, oldest first. */
  List<PresumptivePeriod> ofPerson(PersonId person, State state) {
    return sql.list(
        SELECT
            + " join case_member m using (case_id, ref) join case_file c on c.id = case_id where person_id = ? and state = ? and enrollment = 'ENROLLED' order by approved_on",
        PresumptivePeriodRepository::periodOf,
        person,
        state);
  }

  /** The day of the person's oldest full application that is still waiting. */
  Optional<LocalDate> waitingSince(PersonId person, State state) {
    return sql.first(
        "select m.applied_on from case_member m join case_file on id = case_id where person_id = ? and state = ? and stage = 'PENDING' order by 1 limit 1",
        row -> row.date("applied_on"),
        person,
        state);
  }

  /** The day of a case's latest decision, denial or withdrawal. */
  Optional<LocalDate> lastDecidedOn(CaseId caseId) {
    return sql.first(
        "select decided_on as day from decision where case_id = ? union all select (body ->> 'madeOn')::date from disposition where case_id = ? order by 1 desc limit 1",
        row -> row.date("day"),
        caseId,
        caseId);
  }

  void set(PresumptivePeriod period, LocalDate lastDay, FullApplication application) {
    sql.update(
        "update hpe_period set last_day = ?, application = ? where case_id = ? and ref = ?",
        lastDay,
        application,
        period.caseId(),
        period.ref());
  }

  /** Gives the number of coupons that were held. */
  int release(CaseId caseId) {
    return sql.update(
        "update hpe_period set coupon_held = false where case_id = ? and coupon_held", caseId);
  }

  private static PresumptivePeriod periodOf(Row row) throws SQLException {
    return new PresumptivePeriod(
        row.id("request_id"),
        new CaseId(row.id("case_id")),
        row.text("ref"),
        row.date("approved_on"),
        row.constant("category", Category.class),
        row.constant("enrollment", HpeEnrollment.class),
        row.find("last_day", LocalDate.class),
        row.findConstant("application", FullApplication.class),
        row.flag("coupon_held"));
  }
}
