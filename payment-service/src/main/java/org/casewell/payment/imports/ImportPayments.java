package org.casewell.payment.imports;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.casewell.payment.children.Child;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.edits.PaymentEdits;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.edits.ServiceCode;
import org.casewell.payment.entry.EnterPayment;
import org.casewell.payment.entry.LoadPaymentChecker;
import org.casewell.payment.entry.PaymentChecker;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.input.JsonBodies;

/**
 * Enters a file's rows, some hundreds to a transaction. Every payment remembers the row it came
 * from, so a file can be sent again, whole or corrected, and an import that was cut short is
 * finished that way.
 */
@Singleton
class ImportPayments {

  private final JsonBodies bodies;
  private final EditTables tables;
  private final LoadPaymentChecker loadChecker;
  private final EnterPayment enterPayment;
  private final AuditTrail audit;

  /**
   * Rows in memory, as the bytes they came in. Small files pass together, and large ones in turn.
   */
  private static final int MEMORY = 6 << 20;

  private final Semaphore memory = new Semaphore(MEMORY, true);

  ImportPayments(
      JsonBodies bodies,
      EditTables tables,
      LoadPaymentChecker loadChecker,
      EnterPayment enterPayment,
      AuditTrail audit) {
    this.bodies = bodies;
    this.tables = tables;
    this.loadChecker = loadChecker;
    this.enterPayment = enterPayment;
    this.audit = audit;
  }

  ImportResult run(CsvFile file, boolean dryRun, Actor actor) {
    int share = Math.min(file.size(), MEMORY);
    memory.acquireUninterruptibly(share);
    try {
      var sheet = new PaymentSpreadsheet(file, bodies, actor.today());
      PaymentEdits edits = tables.on(actor.today());
      var rowChecker =
          new ImportRowChecker(
              sheet.identity(), dryRun, edits.historyNeededForAll().vendorCodes(), actor);
      List<PaymentSpreadsheet.Entry> rows = inWorkingOrder(sheet.entries, edits);

      return sheet.importInParts(
          rows, dryRun, part -> enter(part, rowChecker, edits, dryRun, actor));
    } finally {
      memory.release(share);
    }
  }

  private List<ImportResult.RowResult> enter(
      List<PaymentSpreadsheet.Entry> rows,
      ImportRowChecker rowChecker,
      PaymentEdits edits,
      boolean dryRun,
      Actor actor) {
    List<PaymentLine> lines = rows.stream().map(PaymentSpreadsheet.Entry::payment).toList();
    PaymentChecker checker =
        loadChecker.open(
            lines,
            edits,
            dryRun ? LoadPaymentChecker.Use.IMPORT_TRIAL : LoadPaymentChecker.Use.IMPORT);
    ImportRowChecker.Checked checked = rowChecker.check(rows, checker);
    if (dryRun) {
      audit.read(
          actor, "import.tried", lines.stream().map(line -> Child.subject(line.dcn())).toList());
    } else if (!checked.toStore().isEmpty()) {
      enterPayment.store(checked.toStore(), checker, actor);
    }
    return checked.results();
  }

  /**
   * Child by child, so that each history is loaded once. Children who share a vendor's cap stay in
   * the file's order, and so every result is the one that entering row by row would give.
   */
  private static List<PaymentSpreadsheet.Entry> inWorkingOrder(
      List<PaymentSpreadsheet.Entry> rows, PaymentEdits edits) {
    Set<ServiceCode> vendorCodes = edits.historyNeededForAll().vendorCodes();
    Set<Dcn> linked =
        rows.stream()
            .map(PaymentSpreadsheet.Entry::payment)
            .filter(line -> vendorCodes.contains(line.serviceCode()))
            .map(PaymentLine::dcn)
            .collect(toSet());
    return rows.stream()
        .sorted(
            comparing(
                row -> linked.contains(row.payment().dcn()) ? "" : row.payment().dcn().text()))
        .toList();
  }
}
