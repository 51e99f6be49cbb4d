package org.casewell.payment.runs;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.PaymentEdits;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.entry.LoadPaymentChecker;
import org.casewell.payment.entry.NotifyVendor;
import org.casewell.payment.entry.PaymentChecker;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.payment.ledger.PaymentStatus;

/**
 * Checks a child's entered payments again, with the edits of their day of entry and today's facts.
 * Each becomes PENDING or ERRORED.
 */
@ApplicationScoped
class ApplyOvernightEdits {
  private final ChildRepository children;
  private final PaymentRepository payments;
  private final LoadPaymentChecker loadChecker;
  private final EditTables tables;
  private final NotifyVendor notifyVendor;
  private final RunRepository runs;

  ApplyOvernightEdits(
      ChildRepository children,
      PaymentRepository payments,
      LoadPaymentChecker loadChecker,
      EditTables tables,
      NotifyVendor notifyVendor,
      RunRepository runs) {
    this.children = children;
    this.payments = payments;
    this.loadChecker = loadChecker;
    this.tables = tables;
    this.notifyVendor = notifyVendor;
    this.runs = runs;
  }

  /** In order of entry, but a payment that depends on another goes after those it may need. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  void edit(Dcn dcn, Run run) {
    children.lock(dcn);
    List<Payment> due =
        payments.where(run.due().and("dcn = ?", dcn)).stream()
            .sorted(
                comparing(
                    payment -> tables.on(payment.enteredOn()).dependsOnAnother(payment.line())))
            .toList();
    var passed = new ArrayList<Payment>();
    for (Payment payment : due) {
      PaymentEdits edits = tables.on(payment.enteredOn());
      // No vendor lock: this only ever takes a payment out of a vendor's count.
      PaymentChecker checker =
          loadChecker.open(List.of(payment.line()), edits, LoadPaymentChecker.Use.TRIAL);
      List<FailedEdit> failed =
          checker.test(payment.line(), payment.origin(), countedAgainst(payment, checker, edits));
      if (failed.isEmpty()) {
        passed.add(payment);
      } else {
        payments.markErrored(payment, failed, run.actor());
        notifyVendor.ofRejection(payment, failed, checker, run.actor());
      }
    }
    payments.markPending(passed, run.actor());
    runs.count(run, passed.size(), due.size() - passed.size());
  }

  /**
   * The earlier entry has the better claim, so later ones count only once they are past editing
   * themselves. A later exception never does: it was approved on top of this payment.
   */
  private static Predicate<Payment> countedAgainst(
      Payment payment, PaymentChecker checker, PaymentEdits edits) {
    PaymentLine line = payment.line();
    Set<UUID> earlier =
        Stream.of(checker.paymentsOf(line.dcn()), checker.paymentsTo(line.dvn()))
            .flatMap(
                inOrder ->
                    inOrder.stream().map(Payment::id).takeWhile(id -> !id.equals(payment.id())))
            .collect(toSet());
    boolean depends = edits.dependsOnAnother(line);
    return other ->
        earlier.contains(other.id())
            || (other.status() != PaymentStatus.ENTERED && other.origin().exceptionId() == null)
            || (depends && !other.line().serviceCode().equals(line.serviceCode()));
  }
}
