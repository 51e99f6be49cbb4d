package org.casewell.payment.exceptions;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Locale;
import java.util.UUID;
import org.casewell.payment.areas.AreaRepository;
import org.casewell.payment.ledger.Ledger;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The stored exceptions. */
@Singleton
class CapExceptions {
  private final Sql sql;
  private final Ledger ledger;
  private final AreaRepository areas;
  private final AuditTrail audit;

  CapExceptions(Sql sql, Ledger ledger, AreaRepository areas, AuditTrail audit) {
    this.sql = sql;
    this.ledger = ledger;
    this.areas = areas;
    this.audit = audit;
  }

  boolean isOpenOrApprovedFor(UUID paymentId) {
    return sql.exists(
        "select from cap_exception where payment_id = ? and status <> 'DECLINED'", paymentId);
  }

  CapException save(CapException exception, Actor actor) {
    sql.update(
        """
        insert into cap_exception (id, payment_id, county, status, caps, units, amount, verified, steps, entered_payment)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?)
        on conflict (id) do update set status = excluded.status, steps = excluded.steps, entered_payment = excluded.entered_payment
        """,
        exception.id(),
        exception.payment().id(),
        exception.payment().county(),
        exception.status(),
        exception.caps().toArray(String[]::new),
        exception.units(),
        exception.amount(),
        exception.verified(),
        sql.json(exception.steps()),
        exception.enteredPaymentId());
    audit.changed(
        actor,
        "exception." + exception.status().name().toLowerCase(Locale.ROOT),
        exception.subjects());
    return exception;
  }

  CapException load(UUID id) {
    return sql.first("select * from cap_exception where id = ?", this::exceptionOf, id)
        .orElseThrow(() -> Refusal.notFound("exception"));
  }

  CapException read(UUID id, Actor actor) {
    CapException exception = load(id);
    audit.read(actor, "exception.read", exception.subjects());
    return exception;
  }

  Page<CapException> search(
      CapException.@Nullable ExceptionStatus status,
      @Nullable String area,
      PageRequest page,
      Actor actor) {
    Page<CapException> found =
        page.fetch(
            sql,
            "select * from cap_exception",
            areas.restrict(new Where().and("status = ?", status), area),
            this::exceptionOf);
    audit.read(
        actor,
        "exceptions.listed",
        found.items().stream().flatMap(exception -> exception.subjects().stream()).toList());
    return found;
  }

  private CapException exceptionOf(Row row) throws SQLException {
    return new CapException(
        row.id("id"),
        row.constant("status", CapException.ExceptionStatus.class),
        ledger.load(row.id("payment_id")),
        row.texts("caps"),
        row.integer("units"),
        row.decimal("amount"),
        row.flag("verified"),
        row.jsonList("steps", CapException.ExceptionStep.class),
        row.find("entered_payment", UUID.class));
  }
}
