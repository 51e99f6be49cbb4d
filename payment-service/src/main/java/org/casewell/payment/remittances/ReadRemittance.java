package org.casewell.payment.remittances;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.payment.children.Child;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;

/** Reads one remittance for someone: its totals, or its file with a line for each payment. */
@Singleton
class ReadRemittance {
  private final RemittanceRepository remittances;
  private final Sql sql;
  private final AuditTrail audit;

  ReadRemittance(RemittanceRepository remittances, Sql sql, AuditTrail audit) {
    this.remittances = remittances;
    this.sql = sql;
    this.audit = audit;
  }

  /** The audit trail records a reading of every child who is paid for on it. */
  Remittance totals(UUID id, Actor actor) {
    Remittance remittance = remittances.load(id, actor.scope());
    Where lines = RemittanceRepository.linesOf(id, actor.scope());
    Stream<Subject> children =
        sql
            .list(
                "select distinct dcn from payment" + lines.sql(),
                row -> Child.subject(new Dcn(row.text("dcn"))),
                lines.arguments())
            .stream();
    audit.read(
        actor,
        "remittance.read",
        Stream.concat(Stream.of(Subject.of("remittance", id)), children).toList());
    return remittance;
  }

  /**
   * A line for each payment in the scope. Paid payments never change, so the whole file is always
   * the same.
   */
  void writeFile(Remittance remittance, Actor actor, OutputStream out) throws IOException {
    Where lines = RemittanceRepository.linesOf(remittance.id(), actor.scope());
    try (var csv =
        new CsvWriter(
            out,
            "remittanceId",
            "paidOn",
            "dvn",
            "vendor",
            "paymentId",
            "reference",
            "dcn",
            "programArea",
            "serviceCode",
            "serviceMonth",
            "units",
            "amount",
            "adjusts")) {
      sql.stream(
          "select * from payment" + lines.sql() + " order by seq",
          PaymentRepository::paymentOf,
          payment -> {
            PaymentLine line = payment.line();
            csv.row(
                remittance.id(),
                remittance.paidOn(),
                remittance.dvn(),
                remittance.payee().name(),
                payment.id(),
                line.reference(),
                line.dcn(),
                line.programArea(),
                line.serviceCode(),
                line.serviceMonth(),
                line.units(),
                line.amount(),
                payment.origin().adjusts());
          },
          lines.arguments());
    }
  }
}
