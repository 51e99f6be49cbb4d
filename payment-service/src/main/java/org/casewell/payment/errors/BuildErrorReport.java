package org.casewell.payment.errors;

import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.casewell.payment.areas.AreaRepository;
import org.casewell.payment.children.Child;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;

/** Lists the payments that were rejected or errored off on one day, by county and worker. */
@Singleton
class BuildErrorReport {
  private static final String ORDER = "lower(county), lower(worker), worker, seq";

  /** Counties enter again whatever is listed, so a line that has since gone through is left out. */
  private static final String NOT_ENTERED_SINCE =
      """
      not exists (select from payment later where later.seq > payment.seq and later.status in ('ENTERED', 'PENDING', 'PAID')
        and (later.dcn, later.service_month, later.dvn, later.service_code, later.units, later.amount)
          = (payment.dcn, payment.service_month, payment.dvn, payment.service_code, payment.units, payment.amount))""";

  private final Sql sql;
  private final AreaRepository areas;
  private final AuditTrail audit;

  BuildErrorReport(Sql sql, AreaRepository areas, AuditTrail audit) {
    this.sql = sql;
    this.areas = areas;
    this.audit = audit;
  }

  Page<Payment> page(ErrorReportScope scope, PageRequest page, Actor actor) {
    Page<Payment> found =
        page.fetchSorted(
            sql, "select * from payment", where(scope, actor), ORDER, PaymentRepository::paymentOf);
    audit.read(
        actor,
        "errors.reported",
        found.items().stream().map(payment -> Child.subject(payment.line().dcn())).toList());
    return found;
  }

  /** The whole report, to be read once without holding it in memory. */
  Consumer<Consumer<Payment>> open(ErrorReportScope scope, Actor actor) {
    Where where = where(scope, actor);
    audit.read(
        actor,
        "errors.reported",
        sql.list(
            "select distinct dcn from payment" + where.sql(),
            row -> Child.subject(new Dcn(row.text("dcn"))),
            where.arguments()));
    return reader ->
        sql.stream(
            "select * from payment" + where.sql() + " order by " + ORDER,
            PaymentRepository::paymentOf,
            reader,
            where.arguments());
  }

  static void writeCsv(Consumer<Consumer<Payment>> report, OutputStream out) throws IOException {
    try (var csv =
        new CsvWriter(
            out,
            "county",
            "worker",
            "date",
            "status",
            "paymentId",
            "form",
            "reference",
            "dcn",
            "dvn",
            "programArea",
            "serviceCode",
            "serviceMonth",
            "units",
            "amount",
            "failedEdits",
            "messages")) {
      report.accept(
          payment -> {
            PaymentLine line = payment.line();
            csv.row(
                payment.county(),
                payment.worker(),
                payment.progress().failedOn(),
                payment.status(),
                payment.id(),
                line.form(),
                line.reference(),
                line.dcn(),
                line.dvn(),
                line.programArea(),
                line.serviceCode(),
                line.serviceMonth(),
                line.units(),
                line.amount(),
                payment.failedEdits().stream().map(FailedEdit::edit).collect(joining(" ")),
                payment.failedEdits().stream().map(FailedEdit::message).collect(joining(" ")));
          });
    }
  }

  private Where where(ErrorReportScope scope, Actor actor) {
    return areas.restrict(
        PaymentRepository.within(actor.scope())
            .and("failed_on = ?", scope.date())
            .and(NOT_ENTERED_SINCE)
            .and("lower(county) = lower(?)", scope.county())
            .and("worker = ?", scope.worker()),
        scope.area());
  }
}
