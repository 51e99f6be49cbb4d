package org.casewell.payment.imports;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.entry.LoadPaymentChecker;
import org.casewell.payment.entry.PaymentChecker;
import org.casewell.payment.ledger.Origin;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Fault;

/**
 * Imports payments that another system has already paid. They count against every cap, are not
 * checked against the edits, and are never paid again.
 */
@Singleton
class ImportPaymentHistory {

  private final JsonBodies bodies;
  private final EditTables tables;
  private final LoadPaymentChecker loadChecker;
  private final PaymentRepository payments;

  ImportPaymentHistory(
      JsonBodies bodies,
      EditTables tables,
      LoadPaymentChecker loadChecker,
      PaymentRepository payments) {
    this.bodies = bodies;
    this.tables = tables;
    this.loadChecker = loadChecker;
    this.payments = payments;
  }

  /**
   * A file's third row of a kind is new when fewer than three such payments count, so a file can be
   * sent again.
   */
  ImportResult run(CsvFile file, boolean dryRun, Actor actor) {
    var sheet = new PaymentSpreadsheet(file, bodies, actor.today());

    var seen = new HashMap<List<Object>, Integer>();
    return sheet.importInParts(sheet.entries, dryRun, part -> store(part, seen, dryRun, actor));
  }

  private List<ImportResult.RowResult> store(
      List<PaymentSpreadsheet.Entry> rows,
      Map<List<Object>, Integer> seen,
      boolean dryRun,
      Actor actor) {
    PaymentChecker checker =
        loadChecker.open(
            rows.stream().map(PaymentSpreadsheet.Entry::payment).toList(),
            tables.on(actor.today()),
            dryRun ? LoadPaymentChecker.Use.TRIAL : LoadPaymentChecker.Use.ENTRY);
    var results = new ArrayList<ImportResult.RowResult>();
    var added = new ArrayList<Payment>();
    for (PaymentSpreadsheet.Entry row : rows) {
      PaymentLine line = row.payment();
      List<Fault> faults =
          line.serviceMonth().isAfter(YearMonth.from(actor.today()))
              ? List.of(new Fault("serviceMonth", "is after this month"))
              : checker.faultsOf(line, actor);
      List<Payment> alike =
          checker.paymentsOf(line.dcn()).stream()
              .filter(stored -> kindOf(stored.line()).equals(kindOf(line)))
              .toList();
      int number = seen.merge(kindOf(line), 1, Integer::sum);
      if (!faults.isEmpty()) {
        results.add(ImportResult.RowResult.invalid(row.line(), faults));
      } else if (number <= alike.size()) {
        results.add(
            ImportResult.RowResult.of(row.line(), alike.get(number - 1).id(), true, List.of()));
      } else {
        added.add(
            checker.paidElsewhere(line, Origin.imported(row.identity(), new UUID(0, 0)), actor));
        results.add(
            ImportResult.RowResult.of(
                row.line(), dryRun ? null : added.get(added.size() - 1).id(), false, List.of()));
      }
    }
    if (!dryRun && !added.isEmpty()) {
      payments.add(added, actor);
    }
    return results;
  }

  private static List<Object> kindOf(PaymentLine line) {
    return List.of(
        line.dcn(),
        line.dvn(),
        line.serviceCode(),
        line.serviceMonth(),
        line.units(),
        line.amount().setScale(2),
        PaymentSpreadsheet.referenceOf(line));
  }
}
