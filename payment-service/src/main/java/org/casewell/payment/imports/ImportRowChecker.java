package org.casewell.payment.imports;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.edits.EditKind;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.ServiceCode;
import org.casewell.payment.entry.PaymentChecker;
import org.casewell.payment.imports.ImportResult.RowResult;
import org.casewell.payment.ledger.Origin;
import org.casewell.payment.ledger.Payment;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;

/**
 * Checks a file's rows in order, each against the stored payments and the rows before it, and
 * recognises a row that was imported before.
 */
final class ImportRowChecker {
  private static final String CITATION = "Casewell's check on repeated imports";

  /** The results of some rows, and the payments and attempts that they add. */
  record Checked(List<RowResult> results, List<Payment> toStore) {}

  private final UUID file;
  private final boolean dryRun;
  private final Set<ServiceCode> vendorCodes;
  private final Actor actor;

  // A dry run stores nothing, so it carries what it would have entered from one transaction to the
  // next.
  private final Map<Dcn, List<Payment>> unstoredByChild = new HashMap<>();
  private final Map<Dvn, List<Payment>> unstoredByVendor = new HashMap<>();

  ImportRowChecker(UUID file, boolean dryRun, Set<ServiceCode> vendorCodes, Actor actor) {
    this.file = file;
    this.dryRun = dryRun;
    this.vendorCodes = vendorCodes;
    this.actor = actor;
  }

  Checked check(List<PaymentSpreadsheet.Entry> rows, PaymentChecker checker) {
    List<Dcn> dcns = rows.stream().map(row -> row.payment().dcn()).distinct().toList();
    Map<UUID, List<Payment>> sentBefore =
        dcns.stream()
            .flatMap(dcn -> checker.paymentsOf(dcn).stream())
            .filter(payment -> payment.origin().importRow() != null)
            .collect(groupingBy(payment -> payment.origin().importRow()));
    dcns.forEach(dcn -> unstoredByChild.getOrDefault(dcn, List.of()).forEach(checker::addForChild));
    rows.stream()
        .map(row -> row.payment().dvn())
        .distinct()
        .forEach(
            dvn -> unstoredByVendor.getOrDefault(dvn, List.of()).forEach(checker::addForVendor));
    var checked = new Checked(new ArrayList<>(), new ArrayList<>());
    for (PaymentSpreadsheet.Entry row : rows) {
      checked
          .results()
          .add(
              check(
                  row,
                  sentBefore.getOrDefault(row.identity(), List.of()),
                  checker,
                  checked.toStore()));
    }
    return checked;
  }

  private RowResult check(
      PaymentSpreadsheet.Entry row,
      List<Payment> sentBefore,
      PaymentChecker checker,
      List<Payment> toStore) {
    List<Fault> faults = checker.faultsOf(row.payment(), actor);
    if (!faults.isEmpty()) {
      return RowResult.invalid(row.line(), faults);
    }
    Optional<Payment> taken =
        sentBefore.stream().filter(payment -> !payment.status().failed()).findFirst();
    if (taken.isPresent()) {
      return RowResult.of(row.line(), taken.get().id(), true, whyNotAgain(taken.get()));
    }
    Optional<Payment> typed =
        sentBefore.stream().findFirst().flatMap(refused -> typedSince(refused, checker));
    if (typed.isPresent()) {
      return RowResult.of(
          row.line(),
          typed.get().id(),
          true,
          duplicate("This row was typed in after an import refused it"));
    }
    // A row that was refused is tried again, since the cause may have been mended.
    Payment payment =
        checker.check(row.payment(), Origin.imported(row.identity(), file), actor.user(), actor);
    if (payment.status().failed() && !sentBefore.isEmpty()) {
      return RowResult.of(
          row.line(), sentBefore.get(sentBefore.size() - 1).id(), true, payment.failedEdits());
    }
    toStore.add(payment);
    if (payment.status().counts()) {
      checker.add(payment);
      carry(payment);
    }
    return RowResult.of(row.line(), dryRun ? null : payment.id(), false, payment.failedEdits());
  }

  /** The same file again gets the same answer. In another file, the row is called a duplicate. */
  private List<FailedEdit> whyNotAgain(Payment earlier) {
    if (earlier.status().counts() && file.equals(earlier.origin().importFile())) {
      return List.of();
    }
    return duplicate(
        earlier.status().counts()
            ? "An earlier file entered this row"
            : "State Office deleted this row after an earlier import");
  }

  private static Optional<Payment> typedSince(Payment refused, PaymentChecker checker) {
    return checker.paymentsOf(refused.line().dcn()).stream()
        .dropWhile(payment -> !payment.id().equals(refused.id()))
        .filter(
            payment ->
                payment.status().counts()
                    && payment.origin().importRow() == null
                    && payment.line().isLike(refused.line()))
        .findFirst();
  }

  private static List<FailedEdit> duplicate(String what) {
    return List.of(
        FailedEdit.of(
            EditKind.DUPLICATE,
            "imported",
            what + ". If it is another service, give it a reference of its own.",
            CITATION,
            List.of()));
  }

  private void carry(Payment payment) {
    if (dryRun) {
      unstoredByChild.computeIfAbsent(payment.line().dcn(), dcn -> new ArrayList<>()).add(payment);
      if (vendorCodes.contains(payment.line().serviceCode())) {
        unstoredByVendor
            .computeIfAbsent(payment.line().dvn(), dvn -> new ArrayList<>())
            .add(payment);
      }
    }
  }
}
