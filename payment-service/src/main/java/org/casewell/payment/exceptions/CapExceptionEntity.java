package org.casewell.payment.exceptions;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.casewell.payment.ledger.Payment;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.stored.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A row of {@code cap_exception}. The refused payment itself is in {@code payment}. */
@Entity
@Table(name = "cap_exception")
class CapExceptionEntity extends NumberedEntity {
  @Id private UUID id;
  private UUID paymentId;

  /** The payment's county, by which an Area Office finds its queue. */
  @Column private String county;

  @Enumerated(EnumType.STRING)
  private CapException.ExceptionStatus status;

  private List<String> caps;
  private int units;
  private BigDecimal amount;
  private boolean verified;

  @Column(columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private String steps;

  private @Nullable UUID enteredPayment;

  CapExceptionEntity() {}

  CapExceptionEntity(CapException exception, StoredJson json) {
    id = exception.id();
    paymentId = exception.payment().id();
    county = exception.payment().county();
    caps = exception.caps();
    units = exception.units();
    amount = exception.amount();
    verified = exception.verified();
    status = exception.status();
    steps = json.write(exception.steps());
  }

  /** Takes over what a decision changes. What was asked for stays as it is. */
  void recordProgress(CapException exception, StoredJson json) {
    status = exception.status();
    steps = json.write(exception.steps());
    enteredPayment = exception.enteredPaymentId();
  }

  UUID paymentId() {
    return paymentId;
  }

  CapException toException(Payment refused, StoredJson json) {
    return new CapException(
        id,
        status,
        refused,
        List.copyOf(caps),
        units,
        amount,
        verified,
        json.readList(steps, CapException.ExceptionStep.class),
        enteredPayment);
  }
}
