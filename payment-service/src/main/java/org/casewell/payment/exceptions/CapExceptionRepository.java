package org.casewell.payment.exceptions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import java.util.UUID;
import org.casewell.payment.areas.AreaRepository;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/** Stores the requests to pay past a cap, with each office's decision. */
@ApplicationScoped
class CapExceptionRepository extends EntityRepository<CapExceptionEntity, UUID> {
  private final Sql sql;
  private final PaymentRepository payments;
  private final AreaRepository areas;
  private final StoredJson json;
  private final AuditTrail audit;

  CapExceptionRepository(
      Sql sql,
      PaymentRepository payments,
      AreaRepository areas,
      StoredJson json,
      AuditTrail audit) {
    this.sql = sql;
    this.payments = payments;
    this.areas = areas;
    this.json = json;
    this.audit = audit;
  }

  boolean isOpenOrApprovedFor(UUID paymentId) {
    return count("paymentId = ?1 and status <> DECLINED", paymentId) > 0;
  }

  /** The caller holds the lock of the payment's child. */
  CapException save(CapException exception, Actor actor) {
    findByIdOptional(exception.id())
        .ifPresentOrElse(
            stored -> stored.recordProgress(exception, json),
            () -> persist(new CapExceptionEntity(exception, json)));
    audit.changed(
        actor,
        "exception." + exception.status().name().toLowerCase(Locale.ROOT),
        exception.subjects());
    return exception;
  }

  CapException load(UUID id) {
    return exceptionOf(findByIdOptional(id).orElseThrow(() -> Refusal.notFound("exception")));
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
    Where where = areas.restrict(new Where().and("status = ?", status), area);
    // The scope reaches tables that are not entities, so SQL chooses the page.
    Page<UUID> ids =
        page.fetch(
            sql,
            "select id, seq from cap_exception",
            ChildScope.byPayment(where, "payment.id = cap_exception.payment_id", actor.scope()),
            row -> row.id("id"));
    var found =
        new Page<>(
            list("id in ?1 order by seq", ids.items()).stream().map(this::exceptionOf).toList(),
            ids.next());
    audit.read(
        actor,
        "exceptions.listed",
        found.items().stream().flatMap(exception -> exception.subjects().stream()).toList());
    return found;
  }

  private CapException exceptionOf(CapExceptionEntity stored) {
    return stored.toException(payments.load(stored.paymentId()), json);
  }
}
