package org.casewell.payment.edits;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * Everything that the edits need to know to check one child's payment.
 *
 * @param payments the child's, and the vendor's for other children where a cap is per vendor
 */
public record ChildFacts(
    LocalDate birthDate,
    List<CountedPayment> payments,
    List<PlacementPeriod> placements,
    List<AuthorizationTerms> authorizations,
    CoverageEnd coverage) {

  public ChildFacts(
      LocalDate birthDate,
      List<CountedPayment> payments,
      List<PlacementPeriod> placements,
      List<AuthorizationTerms> authorizations) {
    this(birthDate, payments, placements, authorizations, CoverageEnd.NONE);
  }

  /** The child's payments for the line's month. */
  List<CountedPayment> ofSameMonth(PaymentLine line) {
    return payments.stream()
        .filter(
            payment ->
                payment.line().dcn().equals(line.dcn())
                    && payment.line().serviceMonth().equals(line.serviceMonth()))
        .toList();
  }

  /** Whether this is a payment in its own right, which adjustments have not taken back in full. */
  boolean stands(CountedPayment payment) {
    return payment.adjusts() == null
        && payments.stream()
                .filter(other -> payment.id().equals(other.adjusts()))
                .map(other -> other.line().amount())
                .reduce(payment.line().amount(), BigDecimal::add)
                .signum()
            > 0;
  }
}
