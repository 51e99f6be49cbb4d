package org.casewell.eligibility.hospital.presumptive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseScope;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.people.CrossReferenceRepository;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.hospital.presumptive.HpeRequest.HpePerson;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.enrollment.CoveredDays;
import org.jspecify.annotations.Nullable;

/**
 * Stores requests for hospital presumptive eligibility (HPE), and audits each reading of one. A
 * hospital can read only its own.
 */
@Singleton
public class HpeRequestRepository {
  private static final String SELECT = "select * from hpe_request";

  private final Sql sql;
  private final CaseRepository cases;
  private final PresumptivePeriodRepository periods;
  private final CrossReferenceRepository crossReferences;
  private final AuditTrail audit;

  HpeRequestRepository(
      Sql sql,
      CaseRepository cases,
      PresumptivePeriodRepository periods,
      CrossReferenceRepository crossReferences,
      AuditTrail audit) {
    this.sql = sql;
    this.cases = cases;
    this.periods = periods;
    this.crossReferences = crossReferences;
    this.audit = audit;
  }

  /** {@code hospital} is null for the agency's own staff, who see every request. */
  public HpeRequest read(UUID id, @Nullable String hospital, Actor actor) {
    HpeRequest request =
        find(new Where().and("id = ?", id).and("hospital_id = ?", hospital), actor)
            .orElseThrow(() -> Refusal.notFound("request"));
    recordReading(List.of(request), actor);
    return request;
  }

  /** Newest first. */
  public Page<HpeRequest> list(
      @Nullable String hospital, @Nullable Boolean late, PageRequest page, Actor actor) {
    Where where =
        CaseScope.restrict(
            new Where().and("hospital_id = ?", hospital).and("late = ?", late), actor.scope());
    Page<HpeRequest> found =
        page.fetchSorted(sql, SELECT, where, "seq desc", row -> requestOf(row, actor));
    recordReading(found.items(), actor);
    return found;
  }

  private Optional<HpeRequest> find(Where where, Actor actor) {
    return sql.first(SELECT + where.sql(), row -> requestOf(row, actor), where.arguments());
  }

  HpeRequest ofCase(CaseId caseId, Actor actor) {
    return find(new Where().and("case_id = ?", caseId), actor).orElseThrow();
  }

  void add(
      UUID id,
      CaseId caseId,
      String hospital,
      LocalDate approvedOn,
      boolean late,
      Filing filing,
      Actor actor) {
    sql.update(
        "insert into hpe_request (id, case_id, hospital_id, approved_on, received_on, late, filing) values (?, ?, ?, ?, ?, ?, ?::jsonb)",
        id,
        caseId,
        hospital,
        approvedOn,
        actor.today(),
        late,
        sql.json(filing));
  }

  private void recordReading(List<HpeRequest> requests, Actor actor) {
    List<PersonId> people =
        requests.stream().flatMap(one -> one.people().stream()).map(HpePerson::id).toList();
    audit.read(actor, "hpe-requests.read", PersonRepository.subjects(people));
  }

  private HpeRequest requestOf(Row row, Actor actor) throws SQLException {
    CaseFile file = cases.get(new CaseId(row.id("case_id")), actor);
    Map<String, PresumptivePeriod> byRef =
        periods.ofCase(file.id()).stream().collect(toMap(PresumptivePeriod::ref, period -> period));
    return new HpeRequest(
        row.id("id"),
        file.id(),
        file.caseNumber(),
        row.text("hospital_id"),
        row.date("approved_on"),
        row.date("received_on"),
        row.flag("late"),
        row.json("filing", Filing.class),
        file.members().stream()
            .map(member -> personOf(member, requireNonNull(byRef.get(member.ref()))))
            .toList());
  }

  private HpePerson personOf(Member member, PresumptivePeriod period) {
    List<CoveredDays> days = member.coverage().days();
    String explanation =
        period.enrollment() == HpeEnrollment.ENROLLED
                && period.application() == FullApplication.APPROVED
            ? "Enrolled, and since approved for full coverage."
            : period.enrollment().explanation();
    return new HpePerson(
        member.ref(),
        member.id(),
        member.person().stateId(),
        member.name(),
        period.category(),
        period.enrollment(),
        explanation,
        days.isEmpty() ? null : days.get(0).start(),
        days.isEmpty() ? null : days.get(days.size() - 1).end(),
        !crossReferences.possibleDuplicatesOf(member.id(), Scope.EVERYTHING).isEmpty(),
        period.couponHeld(),
        period.application());
  }
}
