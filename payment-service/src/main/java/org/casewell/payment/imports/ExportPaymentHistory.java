package org.casewell.payment.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.casewell.payment.children.Child;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;

/** Writes every paid payment as CSV, in the form that {@link ImportPaymentHistory} reads. */
@Singleton
class ExportPaymentHistory {
  private static final int ROWS_AT_ONCE = 5000;

  /** A paid payment with its paid adjustments added in. */
  private record Net(long seq, PaymentLine line, long units, BigDecimal amount) {}

  private final Sql sql;
  private final AuditTrail audit;

  ExportPaymentHistory(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  void writeTo(OutputStream out, Actor actor) throws IOException {
    try (var csv =
        new CsvWriter(
            out,
            "dcn",
            "dvn",
            "programArea",
            "serviceCode",
            "serviceMonth",
            "units",
            "amount",
            "form",
            "reference")) {
      for (List<Net> batch = after(0, actor);
          !batch.isEmpty();
          batch = after(batch.get(batch.size() - 1).seq(), actor)) {
        audit.read(
            actor,
            "payments.exported",
            batch.stream().map(net -> Child.subject(net.line().dcn())).toList());
        batch.stream()
            .filter(net -> net.amount().signum() > 0)
            .forEach(
                net ->
                    csv.row(
                        net.line().dcn(),
                        net.line().dvn(),
                        net.line().programArea(),
                        net.line().serviceCode(),
                        net.line().serviceMonth(),
                        Math.max(1, net.units()),
                        net.amount(),
                        net.line().form(),
                        net.line().reference()));
      }
    }
  }

  private List<Net> after(long seq, Actor actor) {
    Where where =
        PaymentRepository.within(actor.scope())
            .and("status = 'PAID' and adjusts is null")
            .and("seq > ?", seq);
    return sql.list(
        """
        select paid.*, more.* from (select * from payment %s order by seq limit %d) paid,
          lateral (select coalesce(sum(units), 0) as more_units, coalesce(sum(amount), 0) as more_amount
            from payment a where a.dcn = paid.dcn and a.adjusts = paid.id and a.status = 'PAID') more
        order by seq
        """
            .formatted(where.sql(), ROWS_AT_ONCE),
        row ->
            new Net(
                row.number("seq"),
                PaymentRepository.paymentOf(row).line(),
                row.integer("units") + row.number("more_units"),
                row.decimal("amount").add(row.decimal("more_amount"))),
        where.arguments());
  }
}
