package org.casewell.payment.exceptions;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.payment.edits.CitesPayments;
import org.casewell.payment.edits.EarlierPayment;
import org.casewell.payment.ledger.Payment;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A request to pay past a cap, on its way through Area Office and Central Office. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(
    description = "A request to pay past a cap, on its way through Area Office and Central Office.")
public record CapException(
    @Schema(description = "The exception's id.") UUID id,
    @Schema(description = "Where it stands.") ExceptionStatus status,
    @Schema(description = "The refused payment, with the edits that it failed.") Payment payment,
    @Schema(description = "The caps to lift.") List<String> caps,
    @Schema(description = "The units to pay.") int units,
    @Schema(description = "The dollars to pay.") BigDecimal amount,
    @Schema(description = "Whether the worker verified the payment when asking.") boolean verified,
    @Schema(description = "The request, and each decision on it.") List<ExceptionStep> steps,
    @Schema(description = "Once approved, the payment that was entered.")
        @Nullable UUID enteredPaymentId)
    implements CitesPayments<CapException> {

  /** Where an exception stands. */
  @Schema(description = "Where an exception stands. The first two are the offices' queues.")
  public enum ExceptionStatus {
    AWAITING_AREA_OFFICE,
    AWAITING_CENTRAL_OFFICE,
    APPROVED,
    DECLINED
  }

  /** One person's part in an exception. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @Schema(description = "One person's part in an exception.")
  @Stored("exception-step")
  public record ExceptionStep(
      @Schema(description = "The status that this step led to.") ExceptionStatus status,
      @Schema(description = "The user.") String by,
      @Schema(description = "The business date.") LocalDate on,
      @Schema(description = "The reason given.") @Nullable String reason) {}

  CapException after(
      ExceptionStatus next, Actor actor, @Nullable String reason, @Nullable UUID entered) {
    return new CapException(
        id,
        next,
        payment,
        caps,
        units,
        amount,
        verified,
        Stream.concat(
                steps.stream(),
                Stream.of(new ExceptionStep(next, actor.user(), actor.today(), reason)))
            .toList(),
        entered);
  }

  List<Subject> subjects() {
    return Stream.concat(Stream.of(Subject.of("exception", id)), payment.subjects().stream())
        .toList();
  }

  @Override
  public Stream<EarlierPayment> cited() {
    return payment.cited();
  }

  @Override
  public CapException citingOnly(Predicate<EarlierPayment> shown) {
    return new CapException(
        id,
        status,
        payment.citingOnly(shown),
        caps,
        units,
        amount,
        verified,
        steps,
        enteredPaymentId);
  }
}
