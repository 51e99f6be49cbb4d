package org.casewell.payment.remittances;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.stored.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

/** A row of {@code remittance}. The table refuses any change to one. */
@Entity
@Immutable
@Table(name = "remittance")
class RemittanceEntity extends NumberedEntity {
  @Id private UUID id;
  private UUID runId;
  private String dvn;

  @Column(columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private String payee;

  private LocalDate paidOn;
  private int payments;
  private BigDecimal total;

  RemittanceEntity() {}

  RemittanceEntity(Remittance remittance, StoredJson json) {
    id = remittance.id();
    runId = remittance.runId();
    dvn = remittance.dvn().text();
    payee = json.write(remittance.payee());
    paidOn = remittance.paidOn();
    payments = remittance.payments();
    total = remittance.total();
  }

  Remittance toRemittance(StoredJson json) {
    return new Remittance(
        id, runId, new Dvn(dvn), json.read(payee, Addressee.class), paidOn, payments, total, false);
  }
}
