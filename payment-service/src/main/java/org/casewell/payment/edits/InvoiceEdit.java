package org.casewell.payment.edits;

import java.util.List;
import java.util.Optional;

/**
 * Checks a vendor's invoice (CS-65A) against the authorization for its child, vendor, code and
 * month.
 */
final class InvoiceEdit {
  static final String NAME = "authorization";
  private static final String CITATION = "The service authorization (CS-67A)";

  private InvoiceEdit() {}

  /** An invoice for a service not yet authorized is held to the caps alone, unless required. */
  static Optional<FailedEdit> test(PaymentLine line, ChildFacts facts, boolean required) {
    if (line.form() != Form.CS65A) {
      return Optional.empty();
    }
    List<AuthorizationTerms> onFile =
        facts.authorizations().stream()
            .filter(terms -> terms.isFor(line.dcn(), line.dvn(), line.serviceCode()))
            .toList();
    Optional<AuthorizationTerms> current =
        onFile.stream().filter(terms -> terms.covers(line.serviceMonth())).findFirst();
    if (current.isEmpty()) {
      return (required
              || onFile.stream().anyMatch(terms -> terms.lastMonth().isBefore(line.serviceMonth())))
          ? Optional.of(
              FailedEdit.of(
                  EditKind.NEEDS_AUTHORIZATION,
                  NAME,
                  "No authorization covers "
                      + line.serviceCode()
                      + " for this child and vendor in "
                      + line.serviceMonth()
                      + ".",
                  CITATION,
                  List.of()))
          : Optional.empty();
    }
    List<CountedPayment> drawn =
        facts.ofSameMonth(line).stream()
            .filter(payment -> payment.line().form() == Form.CS65A)
            .toList();
    return new Cap(
            NAME,
            List.of(line.serviceCode()),
            null,
            new CapLimit.Authorized(current.get().unitsPerMonth()),
            true,
            true,
            1,
            CITATION)
        .test(line, new ChildFacts(facts.birthDate(), drawn, List.of(), List.of()));
  }
}
