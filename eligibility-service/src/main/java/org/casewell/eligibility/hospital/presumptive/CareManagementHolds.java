package org.casewell.eligibility.hospital.presumptive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.hospital.presumptive.CareManagementResource.CarePeriod;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.PresumptiveSettings;

/**
 * Records who is in a state's care management program. Such a patient's coupon, the paper that
 * proves presumptive coverage, is held until a worker has agreed it with the program's staff.
 */
@ApplicationScoped
class CareManagementHolds {
  private final CaseLocks locks;
  private final Sql sql;
  private final PersonRepository people;
  private final PresumptivePeriodRepository periods;
  private final IssueCoupons coupons;
  private final HpeRequestRepository requests;
  private final PolicyEngines engines;

  private final AuditTrail audit;

  CareManagementHolds(
      CaseLocks locks,
      Sql sql,
      PersonRepository people,
      PresumptivePeriodRepository periods,
      IssueCoupons coupons,
      HpeRequestRepository requests,
      PolicyEngines engines,
      AuditTrail audit) {
    this.locks = locks;
    this.sql = sql;
    this.people = people;
    this.periods = periods;
    this.coupons = coupons;
    this.requests = requests;
    this.engines = engines;

    this.audit = audit;
  }

  boolean overlaps(PersonId person, LocalDate first, LocalDate last) {
    return sql.exists(
        "select from care_management join person on id = person_id where ? in (id, merged_into) and last_day >= ? and first_day <= ?",
        person,
        first,
        last);
  }

  @Transactional
  CarePeriod set(PersonId person, CarePeriod asked, Actor actor) {
    people.get(person);
    LocalDate end = asked.end();
    if (end == null) {
      Policy policy = engines.current().book().on(asked.state(), asked.start());
      int months = policy.get(PresumptiveSettings.CARE_MANAGEMENT_MONTHS);
      end = asked.start().plusMonths(months).minusDays(1);
    }
    if (end.isBefore(asked.start())) {
      throw Refusal.invalid("end", "is before start");
    }
    sql.update(
        "insert into care_management values (?, ?, ?) on conflict (person_id) do update set first_day = excluded.first_day, last_day = excluded.last_day",
        person,
        asked.start(),
        end);
    var period = new CarePeriod(asked.state(), asked.start(), end);
    audit.edited(
        actor, "care-management.set", PersonRepository.subjects(List.of(person)), null, period);
    return period;
  }

  @CaseAction
  HpeRequest release(UUID requestId, Actor actor) {
    CaseId caseId = requests.read(requestId, null, actor).caseId();
    LockedCase locked = locks.edit(caseId, actor);
    if (periods.release(caseId) == 0) {
      throw Refusal.wrongState("NOT_HELD", "No coupon of this request is held.");
    }
    locked.finishTask(TaskKind.COUPON_HELD, null);
    coupons.issue(caseId, "Coupons released by care management", actor);
    return requests.ofCase(caseId, actor);
  }
}
