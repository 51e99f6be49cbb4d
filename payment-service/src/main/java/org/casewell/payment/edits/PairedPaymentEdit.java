package org.casewell.payment.edits;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An edit that looks for another payment for the same child and month, from any vendor. For
 * example, a residential add-on is paid only after a residential payment.
 *
 * @param kind NEEDS_RESIDENTIAL_PAYMENT fails without that payment, and VERIFY fails with it
 */
record PairedPaymentEdit(
    EditKind kind,
    String name,
    List<ServiceCode> codes,
    List<ServiceCode> after,
    @Nullable String message,
    String citation) {

  Optional<FailedEdit> test(PaymentLine line, ChildFacts facts) {
    if (!codes.contains(line.serviceCode())) {
      return Optional.empty();
    }
    List<CountedPayment> others =
        facts.ofSameMonth(line).stream()
            .filter(
                payment -> after.contains(payment.line().serviceCode()) && facts.stands(payment))
            .toList();
    boolean fails =
        kind == EditKind.VERIFY ? !others.isEmpty() && !line.verified() : others.isEmpty();
    return fails
        ? Optional.of(
            FailedEdit.of(
                kind, name, message != null ? message : standardWords(line), citation, others))
        : Optional.empty();
  }

  private String standardWords(PaymentLine line) {
    return (kind == EditKind.VERIFY
            ? "%s comes after a payment for the same child and month under one of %s. Please verify."
            : "%s can be paid only after a payment for the same child and month under one of %s.")
        .formatted(
            line.serviceCode(), after.stream().map(ServiceCode::text).collect(joining(", ")));
  }
}
