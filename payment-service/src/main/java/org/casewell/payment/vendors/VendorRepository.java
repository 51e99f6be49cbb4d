package org.casewell.payment.vendors;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.casewell.events.Address;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.jspecify.annotations.Nullable;

/** Stores vendors. It is SQL, because payment entry reads them in its one round trip. */
@ApplicationScoped
public class VendorRepository {
  /** The fault of a request whose dvn names nobody. */
  public static final Fault UNKNOWN = new Fault("dvn", "is not a known vendor");

  private final Sql sql;
  private final AuditTrail audit;

  VendorRepository(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  public Optional<Versioned<Vendor>> find(Dvn dvn) {
    return sql.first(
        "select * from vendor where dvn = ?",
        row -> new Versioned<>(vendorOf(row), row.integer("version")),
        dvn);
  }

  /** Those of these vendors who exist. */
  public static Query<Vendor> select(Collection<Dvn> dvns) {
    Where where = new Where().andAnyOf("dvn", dvns);
    return new Query<>(
        "select * from vendor" + where.sql(), VendorRepository::vendorOf, where.arguments());
  }

  Page<Vendor> search(@Nullable String name, PageRequest page) {
    return page.fetch(
        sql,
        "select * from vendor",
        new Where().andWords("name", name),
        VendorRepository::vendorOf);
  }

  @Transactional
  Versioned<Vendor> put(Dvn dvn, VendorDetails details, IfMatch ifMatch, Actor actor) {
    sql.lock("put vendor " + dvn);
    Optional<Versioned<Vendor>> before = find(dvn);
    ifMatch.check(before);
    sql.update(
        """
        insert into vendor (dvn, name, address) values (?, ?, ?::json)
        on conflict (dvn) do update set name = excluded.name, address = excluded.address, version = vendor.version + 1
        """,
        dvn,
        details.name().strip(),
        sql.json(details.address()));
    audit.edited(
        actor,
        "vendor.saved",
        List.of(Subject.of("vendor", dvn)),
        before.map(vendor -> vendor.value().details()).orElse(null),
        details);
    return find(dvn).orElseThrow();
  }

  private static Vendor vendorOf(Row row) throws SQLException {
    return new Vendor(
        new Dvn(row.text("dvn")),
        new VendorDetails(row.text("name"), row.json("address", Address.class)));
  }
}
