package org.casewell.payment.entry;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.events.PaymentRejected;
import org.casewell.payment.edits.EditKind;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.Payment;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;

/** Publishes the event from which notice-service writes to the vendor of a refused payment. */
@Singleton
public class NotifyVendor {
  private final Outbox outbox;
  private final EditTables tables;

  NotifyVendor(Outbox outbox, EditTables tables) {
    this.tables = tables;
    this.outbox = outbox;
  }

  /** A request to verify is for the worker alone, so by itself it brings the vendor no letter. */
  public void ofRejection(
      Payment payment, List<FailedEdit> failed, PaymentChecker checker, Actor actor) {
    List<PaymentRejected.FailedEdit> told =
        failed.stream()
            .filter(edit -> edit.kind() != EditKind.VERIFY)
            .map(
                edit ->
                    new PaymentRejected.FailedEdit(
                        edit.kind().name(),
                        edit.message(),
                        edit.citation(),
                        edit.remainingUnits(),
                        edit.remainingAmount()))
            .toList();
    if (!told.isEmpty()) {
      PaymentLine line = payment.line();
      outbox.publish(
          new PaymentRejected(
              payment.id(),
              line.dcn().text(),
              line.dvn().text(),
              checker.vendor(line.dvn()).addressee(),
              line.serviceCode().text(),
              line.serviceMonth(),
              line.units(),
              line.amount(),
              told,
              line.reference(),
              tables.state().name(),
              checker.countyOf(line.dcn()).orElseThrow()),
          actor);
    }
  }
}
