package org.casewell.payment.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.casewell.payment.children.Child;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.Origin;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks a payment against the edits and stores it, as ENTERED or as REJECTED. */
@ApplicationScoped
public class EnterPayment {
  private final EditTables tables;
  private final LoadPaymentChecker loadChecker;
  private final PaymentRepository payments;
  private final NotifyVendor notifyVendor;
  private final AuditTrail audit;

  EnterPayment(
      EditTables tables,
      LoadPaymentChecker loadChecker,
      PaymentRepository payments,
      NotifyVendor notifyVendor,
      AuditTrail audit) {
    this.tables = tables;
    this.loadChecker = loadChecker;
    this.payments = payments;
    this.notifyVendor = notifyVendor;
    this.audit = audit;
  }

  @Transactional
  Payment enter(PaymentLine line, Actor actor) {
    PaymentChecker checker = checkerFor(line, LoadPaymentChecker.Use.ENTRY, actor);
    Payment payment = checker.check(line, Origin.TYPED, actor.user(), actor);
    store(List.of(payment), checker, actor);
    return payment;
  }

  /** The edits that the line would fail now. Nothing is stored but the record of the look. */
  List<FailedEdit> attempt(PaymentLine line, Actor actor) {
    PaymentChecker checker = checkerFor(line, LoadPaymentChecker.Use.TRIAL, actor);
    audit.read(actor, "payment.tried", List.of(Child.subject(line.dcn())));
    return checker.test(line, Origin.TYPED, other -> true);
  }

  /** Enters State Office's own line if it passes. One that does not is returned, and not kept. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Payment enterIfItPasses(
      PaymentLine line, Origin origin, @Nullable String verifiedBy, Actor actor) {
    Payment payment =
        loadChecker
            .open(List.of(line), tables.on(actor.today()), LoadPaymentChecker.Use.ENTRY)
            .check(line, origin, verifiedBy, actor);
    if (payment.status().counts()) {
      payments.add(List.of(payment), actor);
    }
    return payment;
  }

  /** Stores what a checker has checked. The locks that it was loaded under must still be held. */
  public void store(List<Payment> checked, PaymentChecker checker, Actor actor) {
    payments.add(checked, actor);
    checked.forEach(
        payment -> notifyVendor.ofRejection(payment, payment.failedEdits(), checker, actor));
  }

  private PaymentChecker checkerFor(PaymentLine line, LoadPaymentChecker.Use use, Actor actor) {
    PaymentChecker checker = loadChecker.open(List.of(line), tables.on(actor.today()), use);
    checker.countyOf(line.dcn()).ifPresent(county -> ChildScope.require(actor.scope(), county));
    Refusal.unlessEmpty(checker.faultsOf(line, actor));
    return checker;
  }
}
