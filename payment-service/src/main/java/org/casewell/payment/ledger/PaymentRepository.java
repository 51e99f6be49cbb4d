package org.casewell.payment.ledger;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.payment.children.Child;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.Form;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.edits.ProgramArea;
import org.casewell.payment.edits.ServiceCode;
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
import org.jspecify.annotations.Nullable;

/**
 * Stores payments and refused attempts. Whoever adds one, or stops one from counting, holds its
 * child's lock. It alone writes and reads {@code dated_by_client}, which keeps scheduled runs away
 * from a payment that a client dated.
 */
@Singleton
public class PaymentRepository {
  private static final String SELECT = "select * from payment";
  private static final String COUNTING = "status in ('ENTERED', 'PENDING', 'PAID')";
  private static final String INSERT =
      """
      insert into payment (id, dcn, dvn, program_area, service_code, service_month, units, amount, verified, form, reference,
        status, failed_edits, county, worker, entered_on, entered_by, verified_by, dated_by_client, authorization_id,
        adjusts, exception_id, lifted_caps, reason, import_row, import_file, failed_on, pending_on)
      values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";

  /** How many payments one remittance holds, and their sum in dollars. */
  public record Paid(int payments, BigDecimal total) {}

  private final Sql sql;
  private final AuditTrail audit;

  PaymentRepository(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  public void add(List<Payment> payments, Actor actor) {
    Query<Boolean> audited = audit.change(actor, "payment.entered", Payment.subjectsOf(payments));
    if (payments.size() == 1) {
      sql.together(List.of(Query.command(INSERT, columnsOf(payments.get(0), actor)), audited));
    } else {
      sql.batch(INSERT, payments.stream().map(payment -> columnsOf(payment, actor)).toList());
      sql.list(audited);
    }
  }

  /** These children's payments that count, in order of entry; with refused ones too if asked. */
  public static Query<Payment> ofChildren(
      Collection<Dcn> dcns, YearMonth first, YearMonth last, boolean evenRefused) {
    Where where = inMonths(first, last).andAnyOf("dcn", dcns);
    return inOrder(evenRefused ? where : where.and(COUNTING));
  }

  /** These vendors' payments that count, for any child, in order of entry. */
  public static Query<Payment> ofVendors(
      Collection<Dvn> dvns, Set<ServiceCode> codes, YearMonth first, YearMonth last) {
    return inOrder(
        inMonths(first, last).andAnyOf("dvn", dvns).andAnyOf("service_code", codes).and(COUNTING));
  }

  /**
   * The start of a search of {@code payment} that is kept to a scope. No edit uses it: a cap counts
   * every payment.
   */
  public static Where within(Scope scope) {
    return ChildScope.byChild(new Where(), "payment.dcn", scope);
  }

  private static Where inMonths(YearMonth first, YearMonth last) {
    return new Where().and("service_month >= ?", first).and("service_month <= ?", last);
  }

  private static Query<Payment> inOrder(Where where) {
    return new Query<>(
        SELECT + where.sql() + " order by seq", PaymentRepository::paymentOf, where.arguments());
  }

  /** Payments in order of entry. */
  public List<Payment> where(Where where) {
    return sql.list(inOrder(where));
  }

  public Payment load(UUID id) {
    return sql.first(SELECT + " where id = ?", PaymentRepository::paymentOf, id)
        .orElseThrow(() -> Refusal.notFound("payment"));
  }

  /** Reads a payment for someone, and records that they did. */
  public Payment read(UUID id, Actor actor) {
    Payment payment = load(id);
    audit.read(actor, "payment.read", payment.subjects());
    return payment;
  }

  public Page<Payment> search(PaymentFilter filter, PageRequest page, Actor actor) {
    Page<Payment> found =
        page.fetch(sql, SELECT, filter.narrow(within(actor.scope())), PaymentRepository::paymentOf);
    audit.read(
        actor,
        "payments.listed",
        found.items().stream().map(payment -> Child.subject(payment.line().dcn())).toList());
    return found;
  }

  public void markPending(List<Payment> payments, Actor actor) {
    mark(payments, PaymentStatus.PENDING, actor, "pending_on = ?", actor.today());
  }

  public void markErrored(Payment payment, List<FailedEdit> failed, Actor actor) {
    mark(
        List.of(payment),
        PaymentStatus.ERRORED,
        actor,
        "failed_on = ?, failed_edits = ?::json",
        actor.today(),
        sql.json(failed));
  }

  public void markDeleted(Payment payment, @Nullable String reason, Actor actor) {
    mark(
        List.of(payment),
        PaymentStatus.DELETED,
        actor,
        "deleted_on = ?, deleted_by = ?, deleted_because = ?",
        actor.today(),
        actor.user(),
        reason);
  }

  /**
   * Marks the payments as paid on one remittance, unless their credits exceed the rest. The caller
   * holds the vendor's remittance lock.
   */
  public Optional<Paid> markPaid(Where due, UUID remittance, Actor actor) {
    List<Map.Entry<UUID, BigDecimal>> amounts =
        sql.list(
            "select id, amount from payment" + due.sql(),
            row -> Map.entry(row.id("id"), row.decimal("amount")),
            due.arguments());
    BigDecimal total =
        amounts.stream().map(Map.Entry::getValue).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (amounts.isEmpty() || total.signum() < 0) {
      return Optional.empty();
    }
    setStatus(
        amounts.stream().map(Map.Entry::getKey).toList(),
        PaymentStatus.PAID,
        actor,
        "paid_on = ?, remittance_id = ?",
        actor.today(),
        remittance);
    return Optional.of(new Paid(amounts.size(), total));
  }

  /** Leaves out every payment that was entered or changed under a client's Business-Date. */
  public static Where withoutClientDated(Where where) {
    return where.and("not dated_by_client");
  }

  private void mark(
      List<Payment> payments,
      PaymentStatus status,
      Actor actor,
      String assignments,
      @Nullable Object... values) {
    if (!payments.isEmpty()) {
      setStatus(payments.stream().map(Payment::id).toList(), status, actor, assignments, values);
      audit.changed(
          actor, "payment." + status.name().toLowerCase(Locale.ROOT), Payment.subjectsOf(payments));
    }
  }

  /** The only update of a payment, so that none can forget that a client set the date. */
  private void setStatus(
      List<UUID> ids,
      PaymentStatus status,
      Actor actor,
      String assignments,
      @Nullable Object... values) {
    sql.update(
        "update payment set "
            + assignments
            + ", status = ?, dated_by_client = dated_by_client or ? where id = any(?)",
        Stream.concat(
                Arrays.stream(values),
                Stream.of(status, actor.datedByClient(), ids.toArray(UUID[]::new)))
            .toArray());
  }

  private @Nullable Object[] columnsOf(Payment payment, Actor actor) {
    PaymentLine line = payment.line();
    Origin origin = payment.origin();
    return new @Nullable Object[] {
      payment.id(),
      line.dcn(),
      line.dvn(),
      line.programArea(),
      line.serviceCode(),
      line.serviceMonth(),
      line.units(),
      line.amount(),
      line.verified(),
      line.form(),
      line.reference(),
      payment.status(),
      sql.json(payment.failedEdits()),
      payment.county(),
      payment.worker(),
      payment.enteredOn(),
      payment.enteredBy(),
      payment.verifiedBy(),
      actor.datedByClient(),
      payment.authorizationId(),
      origin.adjusts(),
      origin.exceptionId(),
      origin.liftedCaps() == null ? null : origin.lifted().toArray(String[]::new),
      origin.reason(),
      origin.importRow(),
      origin.importFile(),
      payment.progress().failedOn(),
      payment.progress().pendingOn()
    };
  }

  public static Payment paymentOf(Row row) throws SQLException {
    var line =
        new PaymentLine(
            new Dcn(row.text("dcn")),
            new Dvn(row.text("dvn")),
            row.constant("program_area", ProgramArea.class),
            new ServiceCode(row.text("service_code")),
            row.month("service_month"),
            row.integer("units"),
            row.decimal("amount"),
            row.flag("verified"),
            row.constant("form", Form.class),
            row.find("reference", String.class));
    UUID exception = row.find("exception_id", UUID.class);
    var origin =
        new Origin(
            row.find("adjusts", UUID.class),
            exception,
            exception == null ? null : row.texts("lifted_caps"),
            row.find("reason", String.class),
            row.find("import_row", UUID.class),
            row.find("import_file", UUID.class));
    var progress =
        new Progress(
            row.find("failed_on", LocalDate.class),
            row.find("pending_on", LocalDate.class),
            row.find("paid_on", LocalDate.class),
            row.find("remittance_id", UUID.class),
            row.find("deleted_on", LocalDate.class),
            row.find("deleted_by", String.class),
            row.find("deleted_because", String.class));
    PaymentStatus status = row.constant("status", PaymentStatus.class);
    return new Payment(
        row.id("id"),
        status,
        line,
        status.failed() ? row.jsonList("failed_edits", FailedEdit.class) : List.of(),
        row.text("county"),
        row.text("worker"),
        row.date("entered_on"),
        row.text("entered_by"),
        row.find("verified_by", String.class),
        row.find("authorization_id", UUID.class),
        origin,
        progress);
  }
}
