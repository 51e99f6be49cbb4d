package org.casewell.payment.children;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.casewell.events.Name;
import org.casewell.payment.edits.CoverageEnd;
import org.casewell.payment.edits.Dcn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.jspecify.annotations.Nullable;

/**
 * Stores the children for whom services are paid. A child's row is also the lock that everything
 * which changes their payments, placements or authorizations takes first.
 */
@ApplicationScoped
public class ChildRepository {
  /** The fault of a request whose dcn names nobody. */
  public static final Fault UNKNOWN = new Fault("dcn", "is not a known child");

  private static final String SELECT = "select * from child left join child_coverage using (dcn)";

  private final Sql sql;
  private final AuditTrail audit;

  ChildRepository(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  /** Loads a child and holds the record until the transaction ends. */
  public Child lock(Dcn dcn) {
    return find(dcn, true).orElseThrow(() -> Refusal.notFound("child"));
  }

  /** Those of these children who exist. Locks are taken in order of number. */
  public static Query<Child> select(Collection<Dcn> dcns, boolean lock) {
    Where where = new Where().andAnyOf("dcn", dcns);
    return new Query<>(
        SELECT + where.sql() + (lock ? " order by dcn for no key update of child" : ""),
        ChildRepository::childOf,
        where.arguments());
  }

  public Optional<Child> find(Dcn dcn, boolean lock) {
    return sql.list(select(List.of(dcn), lock)).stream().findFirst();
  }

  Page<Child> search(
      @Nullable String name,
      @Nullable LocalDate birthDate,
      @Nullable String county,
      PageRequest page,
      Actor actor) {
    Page<Child> found =
        page.fetch(
            sql,
            SELECT,
            ChildScope.children(new Where(), actor.scope())
                .andWords("given_name || ' ' || family_name", name)
                .and("birth_date = ?", birthDate)
                .and("lower(trim(county)) = lower(?)", county),
            ChildRepository::childOf);
    audit.read(
        actor,
        "children.searched",
        found.items().stream().map(child -> Child.subject(child.dcn())).toList());
    return found;
  }

  @Transactional
  Versioned<Child> put(Dcn dcn, ChildDetails details, IfMatch ifMatch, Actor actor) {
    if (details.birthDate().isAfter(actor.today())) {
      throw Refusal.invalid("birthDate", "is after today, " + actor.today());
    }
    sql.lock("put child " + dcn);
    Optional<Versioned<Child>> before = find(dcn);
    before.ifPresent(child -> requireSeen(child, actor));
    ChildScope.require(actor.scope(), details.county().strip());
    ifMatch.check(before);
    sql.update(
        """
        insert into child (dcn, given_name, family_name, birth_date, county, worker) values (?, ?, ?, ?, ?, ?)
        on conflict (dcn) do update set given_name = excluded.given_name, family_name = excluded.family_name,
          birth_date = excluded.birth_date, county = excluded.county, worker = excluded.worker, version = child.version + 1
        """,
        dcn,
        details.name().given().strip(),
        details.name().family().strip(),
        details.birthDate(),
        details.county().strip(),
        details.worker());
    audit.edited(
        actor,
        "child.saved",
        List.of(Child.subject(dcn)),
        before.map(child -> child.value().details()).orElse(null),
        details);
    return find(dcn).orElseThrow();
  }

  public Versioned<Child> read(Dcn dcn, String action, Actor actor) {
    Versioned<Child> child = find(dcn).orElseThrow(() -> Refusal.notFound("child"));
    requireSeen(child, actor);
    audit.read(actor, action, List.of(Child.subject(dcn)));
    return child;
  }

  private static void requireSeen(Versioned<Child> child, Actor actor) {
    if (!ChildScope.holds(actor.scope(), child.value().details().county())) {
      throw Refusal.notFound("child");
    }
  }

  private Optional<Versioned<Child>> find(Dcn dcn) {
    return sql.first(
        SELECT + " where dcn = ?",
        row -> new Versioned<>(childOf(row), row.integer("version")),
        dcn);
  }

  private static Child childOf(Row row) throws SQLException {
    return new Child(
        new Dcn(row.text("dcn")),
        new ChildDetails(
            new Name(row.text("given_name"), row.text("family_name")),
            row.date("birth_date"),
            row.text("county"),
            row.find("worker", String.class)),
        new CoverageEnd(
            row.find("last_covered_day", LocalDate.class), row.find("died_on", LocalDate.class)));
  }
}
