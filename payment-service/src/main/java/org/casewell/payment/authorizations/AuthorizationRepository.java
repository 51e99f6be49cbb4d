package org.casewell.payment.authorizations;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.payment.children.Child;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.AuthorizationTerms;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.edits.ProgramArea;
import org.casewell.payment.edits.ServiceCode;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.Versioned;
import org.jspecify.annotations.Nullable;

/**
 * Stores service authorizations (CS-67A). It is SQL, because payment entry reads them in its one
 * round trip.
 */
@Singleton
public class AuthorizationRepository {
  static final String SELECT = "select * from service_authorization";

  private final Sql sql;
  private final AuditTrail audit;

  AuthorizationRepository(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  public static Query<Authorization> ofChildren(Collection<Dcn> dcns) {
    Where where = new Where().andAnyOf("dcn", dcns);
    return new Query<>(
        SELECT + where.sql(), AuthorizationRepository::authorizationOf, where.arguments());
  }

  /** The start of a search that is kept to the actor's scope. */
  static Where within(Actor actor) {
    return ChildScope.byChild(new Where(), "service_authorization.dcn", actor.scope());
  }

  List<Authorization> ofChild(Dcn dcn) {
    return sql.list(ofChildren(List.of(dcn)));
  }

  /** Those that can share a cap with this one: the child's, and the vendor's for these codes. */
  List<Authorization> beside(AuthorizationTerms terms, Set<ServiceCode> vendorCodes) {
    return sql.list(
        SELECT + " where dcn = ? or (dvn = ? and service_code = any(?))",
        AuthorizationRepository::authorizationOf,
        terms.dcn(),
        terms.dvn(),
        vendorCodes.stream().map(ServiceCode::text).toArray(String[]::new));
  }

  Versioned<Authorization> load(UUID id) {
    return sql.first(
            SELECT + " where id = ?",
            row -> new Versioned<>(authorizationOf(row), row.integer("version")),
            id)
        .orElseThrow(() -> Refusal.notFound("authorization"));
  }

  Versioned<Authorization> read(UUID id, Actor actor) {
    Versioned<Authorization> authorization = load(id);
    audit.read(
        actor, "authorization.read", List.of(Child.subject(authorization.value().terms().dcn())));
    return authorization;
  }

  Page<Authorization> search(@Nullable Dcn dcn, @Nullable Dvn dvn, PageRequest page, Actor actor) {
    Page<Authorization> found =
        page.fetch(
            sql,
            SELECT,
            within(actor).and("dcn = ?", dcn).and("dvn = ?", dvn),
            AuthorizationRepository::authorizationOf);
    audit.read(
        actor,
        "authorizations.listed",
        found.items().stream().map(item -> Child.subject(item.terms().dcn())).toList());
    return found;
  }

  Versioned<Authorization> save(
      UUID id, @Nullable AuthorizationTerms before, AuthorizationTerms terms, Actor actor) {
    sql.update(
        """
        insert into service_authorization (id, dcn, dvn, program_area, service_code, first_month, last_month, units_per_month, unit_rate, worker)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        on conflict (id) do update set first_month = excluded.first_month, last_month = excluded.last_month,
          units_per_month = excluded.units_per_month, unit_rate = excluded.unit_rate, version = service_authorization.version + 1
        """,
        id,
        terms.dcn(),
        terms.dvn(),
        terms.programArea(),
        terms.serviceCode(),
        terms.firstMonth(),
        terms.lastMonth(),
        terms.unitsPerMonth(),
        terms.unitRate(),
        actor.user());
    audit.edited(
        actor,
        "authorization.saved",
        List.of(Child.subject(terms.dcn()), Subject.of("authorization", id)),
        before,
        terms);
    return load(id);
  }

  static Authorization authorizationOf(Row row) throws SQLException {
    return new Authorization(
        row.id("id"),
        new AuthorizationTerms(
            new Dcn(row.text("dcn")),
            new Dvn(row.text("dvn")),
            row.constant("program_area", ProgramArea.class),
            new ServiceCode(row.text("service_code")),
            row.month("first_month"),
            row.month("last_month"),
            row.integer("units_per_month"),
            row.decimal("unit_rate")),
        row.text("worker"));
  }
}
