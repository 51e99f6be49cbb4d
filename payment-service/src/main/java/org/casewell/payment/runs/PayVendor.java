package org.casewell.payment.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.payment.remittances.Remittance;
import org.casewell.payment.remittances.RemittanceRepository;
import org.casewell.payment.vendors.VendorRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Sql;

/** Pays one vendor everything that is due, as one remittance. */
@ApplicationScoped
class PayVendor {
  private final Sql sql;
  private final PaymentRepository payments;
  private final VendorRepository vendors;
  private final RemittanceRepository remittances;
  private final RunRepository runs;
  private final AuditTrail audit;

  PayVendor(
      Sql sql,
      PaymentRepository payments,
      VendorRepository vendors,
      RemittanceRepository remittances,
      RunRepository runs,
      AuditTrail audit) {
    this.sql = sql;
    this.payments = payments;
    this.vendors = vendors;
    this.remittances = remittances;
    this.runs = runs;
    this.audit = audit;
  }

  /** While a vendor's credits exceed its payments, all of them wait for a later run. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  void pay(Dvn dvn, Run run) {
    sql.lock("remittance " + dvn);
    UUID id = UUID.randomUUID();
    Actor actor = run.actor();
    payments
        .markPaid(run.due().and("dvn = ?", dvn), id, actor)
        .ifPresent(
            paid -> {
              Addressee payee = vendors.find(dvn).orElseThrow().value().addressee();
              remittances.add(
                  new Remittance(
                      id,
                      run.id(),
                      dvn,
                      payee,
                      actor.today(),
                      paid.payments(),
                      paid.total(),
                      false));
              audit.changed(
                  actor,
                  "vendor.paid",
                  List.of(Subject.of("remittance", id), Subject.of("vendor", dvn)));
              runs.count(run, paid.payments(), 0);
            });
  }
}
