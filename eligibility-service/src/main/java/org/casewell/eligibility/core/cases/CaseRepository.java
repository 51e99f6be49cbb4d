package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.people.CheckDigit;
import org.casewell.eligibility.core.people.CrossReferenceRepository;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.Versioned;
import org.casewell.policy.State;
import org.jspecify.annotations.Nullable;

/** The stored cases, for reading. {@link CaseLocks} is the way to change one. */
@Singleton
public class CaseRepository {
  private static final String UNCOVERED =
      "select id, seq from (select u.seq, id, case_number, worker, state, county, food_only, referred from uncovered_case u join case_file on id = case_id) f";

  private final Sql sql;
  private final MemberRepository members;
  private final PolicyEngines engines;
  private final CrossReferenceRepository crossReferences;
  private final AuditTrail audit;

  CaseRepository(
      Sql sql,
      MemberRepository members,
      PolicyEngines engines,
      CrossReferenceRepository crossReferences,
      AuditTrail audit) {
    this.sql = sql;
    this.members = members;
    this.engines = engines;
    this.crossReferences = crossReferences;
    this.audit = audit;
  }

  /**
   * A column for a query of {@code person p}: the address of the newest of the chosen cases, of
   * those that they have not left if there is one.
   */
  public static String addressOfPerson(Where cases) {
    return "(select contact -> 'address' from case_member m join case_file f on f.id = m.case_id"
        + cases.sql()
        + " and m.person_id = p.id order by removed_on is null desc, f.seq desc limit 1) as address";
  }

  /** The cases of a scope, for a query of {@code case_file f}. */
  public static Where within(Scope scope) {
    return scope.restrict(new Where(), "f.state", "f.county");
  }

  /** The case as it stands, with no lock and no audit entry. */
  public CaseFile get(CaseId id, Actor actor) {
    return getAll(List.of(id), actor).stream()
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("case"));
  }

  /** The same for several, oldest first. */
  public List<CaseFile> getAll(Collection<CaseId> ids, Actor actor) {
    Map<CaseId, List<Member>> people = members.of(ids);
    return sql.list(
        "select * from case_file where id = any(?) order by seq",
        row -> caseOf(row, people.getOrDefault(new CaseId(row.id("id")), List.of()), actor),
        CaseId.array(ids));
  }

  public boolean exists(CaseId id) {
    return sql.exists("select from case_file where id = ?", id);
  }

  /** Whether a case exists and is in the scope. */
  public boolean isIn(Scope scope, CaseId id) {
    Where where = within(scope).and("id = ?", id);
    return sql.exists("select from case_file f" + where.sql(), where.arguments());
  }

  /** Reads a case for someone, and records that they did. */
  public CaseFile read(CaseId id, String action, Actor actor) {
    CaseFile file = get(id, actor);
    audit.read(actor, action, file.subjects());
    return file;
  }

  /** The database derives the status from coverage and members, so it cannot disagree with them. */
  public CaseStatus statusOf(CaseFile file) {
    return sql.first(
            "select case_status(?, ?)",
            row -> row.constant("case_status", CaseStatus.class),
            file.id(),
            file.policy().date())
        .orElseThrow();
  }

  /** The ids of a person's cases, oldest first. */
  public List<CaseId> of(PersonId person) {
    return sql.list(
        "select id from case_member join case_file on id = case_id where person_id = ? order by seq",
        row -> new CaseId(row.id("id")),
        person);
  }

  /** The ids of the cases in a scope that any of these people are on, oldest first. */
  public List<CaseId> ofAny(Collection<PersonId> people, Scope scope) {
    Where where =
        within(scope)
            .and(
                "id in (select case_id from case_member where person_id = any(?))",
                PersonId.array(people));
    return sql.list(
        "select id from case_file f" + where.sql() + " order by seq",
        row -> new CaseId(row.id("id")),
        where.arguments());
  }

  /** The day from which a person last applied on a case. */
  public LocalDate appliedOn(Holding held, PersonId person) {
    return sql.first(
            "select applied_on from case_member where case_id = ? and person_id = ?",
            row -> row.date("applied_on"),
            held.caseId(),
            person)
        .orElse(LocalDate.MIN);
  }

  /**
   * Stores the day on which the daily run must next look at each case. One that it changed gets a
   * new version.
   */
  public void setCalendarDays(
      List<LockedCase> cases, Function<LockedCase, Optional<LocalDate>> nextDay) {
    sql.batch(
        "update case_file set calendar_on = ?, version = version + ?, "
            + ClientDates.MARK
            + " where id = ?",
        cases.stream()
            .map(
                locked ->
                    new @Nullable Object[] {
                      nextDay.apply(locked).orElse(null),
                      locked.isChanged() ? 1 : 0,
                      locked.isChanged() && ClientDates.marks(locked.actor()),
                      locked.id()
                    })
            .toList());
  }

  boolean areAllPresumptive(PersonId person) {
    return sql.first(
            "select bool_and(presumptive) as only from case_member join case_file on id = case_id where person_id = ?",
            row -> row.flag("only"),
            person)
        .orElseThrow();
  }

  void lock(Collection<CaseId> ids) {
    Object all = CaseId.array(ids);
    sql.together(
        List.of(
            Query.command(
                "select from case_file where id = any(?) order by id for no key update", all),
            Query.command(
                "select from person where id in (select person_id from case_member where case_id = any(?)) order by id for no key update",
                all)));
  }

  void markEdited(Collection<CaseId> ids, Actor actor) {
    sql.update(
        "update case_file set version = version + 1, "
            + ClientDates.MARK
            + ", calendar_on = least(calendar_on, ?) where id = any(?)",
        ClientDates.marks(actor),
        actor.today(),
        CaseId.array(ids));
  }

  CaseId add(
      State state,
      LocalDate appliedOn,
      boolean retroactive,
      Contact contact,
      @Nullable String county,
      String worker,
      Actor actor) {
    CaseId id = new CaseId(UUID.randomUUID());
    String number =
        CheckDigit.appendTo(
            sql.first("select nextval('case_serial')", row -> row.number("nextval")).orElseThrow());
    sql.update(
        "insert into case_file (id, case_number, state, applied_on, retroactive, contact, county, worker, dated_by_client, calendar_on) values (?, ?, ?, ?, ?, ?::jsonb, ?, ?, ?, ?)",
        id,
        number,
        state,
        appliedOn,
        retroactive,
        sql.json(contact),
        county,
        worker,
        ClientDates.marks(actor),
        actor.today());
    return id;
  }

  void markPresumptive(CaseId id) {
    sql.update("update case_file set presumptive = true where id = ?", id);
  }

  void markReferred(CaseId id) {
    sql.update("update case_file set referred = true where id = ?", id);
  }

  void markFoodOnly(CaseId id) {
    sql.update("update case_file set food_only = true where id = ?", id);
  }

  void reapply(CaseId id, LocalDate appliedOn, boolean retroactive) {
    sql.update(
        "update case_file set applied_on = ?, retroactive = ?, delay_reason = null where id = ?",
        appliedOn,
        retroactive,
        id);
  }

  void setContact(CaseId id, Contact contact) {
    sql.update("update case_file set contact = ?::jsonb where id = ?", sql.json(contact), id);
  }

  void assign(CaseId id, @Nullable String county, String worker) {
    sql.update("update case_file set county = ?, worker = ? where id = ?", county, worker, id);
  }

  void setDelayReason(CaseId id, DelayReason reason) {
    sql.update("update case_file set delay_reason = ? where id = ?", reason, id);
  }

  void addReviewDay(CaseId id, LocalDate day) {
    sql.update(
        "update case_file set review_days = review_days || ?::jsonb where id = ?",
        sql.json(List.of(day)),
        id);
  }

  void removeReviewDay(CaseId id, LocalDate day) {
    sql.update(
        "update case_file set review_days = review_days - ?::text where id = ?",
        day.toString(),
        id);
  }

  void markDecided(CaseId id, LocalDate asOf) {
    sql.update("update case_file set review_days = '[]', decided_as_of = ? where id = ?", asOf, id);
  }

  Versioned<CaseView> view(CaseFile file, Scope scope) {
    return new Versioned<>(
        CaseView.of(
            file, statusOf(file), person -> crossReferences.possibleDuplicatesOf(person, scope)),
        file.version());
  }

  Page<CaseView> search(
      @Nullable String caseNumber,
      @Nullable PersonId personId,
      @Nullable String worker,
      @Nullable CaseStatus status,
      PageRequest page,
      Actor actor) {
    Where where =
        within(actor.scope())
            .and(hintAt(status))
            .and("case_number = ?", caseNumber)
            .and("worker = ?", worker)
            .and("id in (select case_id from case_member where person_id = ?)", personId);
    // The date is a value of ours, in ISO form.
    Page<CaseId> ids =
        page.fetch(
            sql,
            status == null || status == CaseStatus.ACTIVE
                ? "select id, seq from case_file f"
                : UNCOVERED,
            where.and("case_status(id, '" + actor.today() + "') = ?", status),
            row -> new CaseId(row.id("id")));
    List<CaseFile> files = getAll(ids.items(), actor);
    audit.read(
        actor, "cases.listed", files.stream().flatMap(file -> file.subjects().stream()).toList());
    return new Page<>(
        files.stream().map(file -> view(file, actor.scope()).value()).toList(), ids.next());
  }

  /** Something that every case of a status has, and that is quicker to find than the status. */
  private static String hintAt(@Nullable CaseStatus status) {
    return switch (requireNonNullElse(status, CaseStatus.ACTIVE)) {
      case PENDING, WITHDRAWN ->
          "id in (select case_id from case_member where stage = '" + status + "')";
      case FOOD_ONLY -> "food_only";
      case REFERRED -> "referred";
      case DENIED ->
          "not exists (select from coverage_span where case_id = f.id and superseded_at is null)";
      case ACTIVE, CLOSED -> "true";
    };
  }

  private CaseFile caseOf(Row row, List<Member> people, Actor actor) throws SQLException {
    return new CaseFile(
        new CaseId(row.id("id")),
        row.text("case_number"),
        row.flag("presumptive"),
        row.date("applied_on"),
        row.flag("retroactive"),
        row.json("contact", Contact.class),
        row.find("county", String.class),
        row.text("worker"),
        row.findConstant("delay_reason", DelayReason.class),
        row.jsonList("review_days", LocalDate.class),
        row.find("decided_as_of", LocalDate.class),
        row.flag("dated_by_client"),
        row.integer("version"),
        people,
        engines.current().book().on(row.constant("state", State.class), actor.today()));
  }
}
