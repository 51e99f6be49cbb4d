package org.casewell.payment.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.payment.children.Child;
import org.casewell.payment.edits.CitesPayments;
import org.casewell.payment.edits.CountedPayment;
import org.casewell.payment.edits.EarlierPayment;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.platform.audit.Subject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A payment, or a refused attempt at one. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "A payment, or a refused attempt at one.")
public record Payment(
    @Schema(description = "The payment's id.") UUID id,
    @Schema(description = "Where it stands.") PaymentStatus status,
    @JsonUnwrapped PaymentLine line,
    @Schema(description = "The edits that it failed.") List<FailedEdit> failedEdits,
    @Schema(description = "The child's county when it was entered.") String county,
    @Schema(
            description =
                "Who answers for it: the authorizing worker, or else the child's worker, or else whoever entered it.")
        String worker,
    @Schema(description = "The business date of its entry.") LocalDate enteredOn,
    @Schema(description = "The user who entered it.", examples = "mgarcia") String enteredBy,
    @Schema(description = "The user who verified it.") @Nullable String verifiedBy,
    @Schema(description = "For an invoice, the authorization that it draws on.")
        @Nullable UUID authorizationId,
    @JsonUnwrapped Origin origin,
    @JsonUnwrapped Progress progress)
    implements CitesPayments<Payment> {

  public CountedPayment counted() {
    return new CountedPayment(id, line, origin.adjusts());
  }

  public List<Subject> subjects() {
    return List.of(Subject.of("payment", id), Child.subject(line.dcn()));
  }

  public static List<Subject> subjectsOf(List<Payment> payments) {
    return payments.stream().flatMap(payment -> payment.subjects().stream()).toList();
  }

  @Override
  public Stream<EarlierPayment> cited() {
    return failedEdits.stream().flatMap(FailedEdit::cited);
  }

  @Override
  public Payment citingOnly(Predicate<EarlierPayment> shown) {
    return new Payment(
        id,
        status,
        line,
        failedEdits.stream().map(edit -> edit.citingOnly(shown)).toList(),
        county,
        worker,
        enteredOn,
        enteredBy,
        verifiedBy,
        authorizationId,
        origin,
        progress);
  }
}
