package org.casewell.payment.entry;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.casewell.payment.children.TakesChildsTurn;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.HideOtherCounties;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentFilter;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.payment.ledger.PaymentStatus;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.openapi.Conventions;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Problem;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Enters, corrects and lists payments. */
@Path("/v1/payments")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(name = "Payments", description = "Payments for children's services, from entry to paid.")
public class PaymentResource {
  /** What entering a line would come to. */
  @Schema(description = "What entering a line would come to.")
  public record TrialResult(
      @Schema(description = "ENTERED or REJECTED.") PaymentStatus status,
      @Schema(description = "Every edit that it would fail.") List<FailedEdit> failedEdits) {}

  private final EnterPayment enterPayment;
  private final CorrectPayment correctPayment;
  private final PaymentRepository payments;
  private final HideOtherCounties hide;
  private final Caller caller;

  PaymentResource(
      EnterPayment enterPayment,
      CorrectPayment correctPayment,
      PaymentRepository payments,
      HideOtherCounties hide,
      Caller caller) {
    this.hide = hide;
    this.enterPayment = enterPayment;
    this.correctPayment = correctPayment;
    this.payments = payments;
    this.caller = caller;
  }

  @POST
  @TakesChildsTurn
  @Idempotent
  @RolesAllowed(Roles.WORKER)
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Enter a payment or an invoice")
  @APIResponse(
      responseCode = "201",
      description = "The payment, ENTERED.",
      content = @Content(schema = @Schema(implementation = Payment.class)))
  @APIResponse(
      responseCode = "422",
      description =
          "PAYMENT_REJECTED: It failed an edit. The attempt is kept, and the vendor gets a letter unless it only needs verifying.",
      content =
          @Content(
              mediaType = Problem.MEDIA_TYPE,
              schema = @Schema(implementation = Rejection.class)))
  public Response enterPayment(PaymentLine line) {
    Payment payment = hide.in(enterPayment.enter(line, caller.actor()));
    return payment.status().counts()
        ? created(payment)
        : Rejection.of(payment.id(), payment.failedEdits());
  }

  @POST
  @Path("/trials")
  @Consumes(APPLICATION_JSON)
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  @Operation(summary = "Try a payment without storing it")
  public TrialResult tryPayment(PaymentLine line) {
    List<FailedEdit> failed = hide.in(enterPayment.attempt(line, caller.actor()));
    return new TrialResult(
        failed.isEmpty() ? PaymentStatus.ENTERED : PaymentStatus.REJECTED, failed);
  }

  @GET
  @Operation(
      summary = "List payments, oldest first",
      description = "By status, this is ZPSC, ZPND and ZPAY.")
  public Page<Payment> listPayments(@BeanParam PaymentFilter filter, @BeanParam PageRequest page) {
    return hide.in(payments.search(filter, page, caller.actor()));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a payment")
  public Payment getPayment(@PathParam("id") @Parameter(description = "The payment.") UUID id) {
    return hide.in(payments.read(id, caller.actor()));
  }

  @DELETE
  @TakesChildsTurn
  @Path("/{id}")
  @RolesAllowed(Roles.CENTRAL_OFFICE)
  @Operation(
      summary = "Delete an entered payment",
      description = "It stays in the history, and no longer counts against any edit.")
  @APIResponse(responseCode = "200", description = "The payment, DELETED.")
  @APIResponse(
      responseCode = "409",
      description = "NOT_DELETABLE: The payment is no longer ENTERED.")
  public Payment deletePayment(
      @PathParam("id") @Parameter(description = "The payment.") UUID id,
      @QueryParam("reason")
          @Parameter(description = "Why, for the record. Name nobody: it is part of the URL.")
          @Nullable String reason) {
    return correctPayment.delete(id, reason, caller.actor());
  }

  @POST
  @Path("/{id}/adjustments")
  @TakesChildsTurn
  @Idempotent
  @RolesAllowed(Roles.CENTRAL_OFFICE)
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Correct a paid payment with a new entry",
      description =
          "An increase is ENTERED under the caps. A credit is PENDING at once, and comes off the vendor's next remittance.")
  @APIResponse(
      responseCode = "201",
      description = "The new entry.",
      content = @Content(schema = @Schema(implementation = Payment.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "NOT_ADJUSTABLE: The payment is not PAID, is an adjustment, or was taken back in full.")
  @APIResponse(
      responseCode = "422",
      description =
          "PAYMENT_REJECTED: An increase failed an edit, and is not kept.\n\nMORE_THAN_PAID: A credit takes back more than was paid.",
      content =
          @Content(
              mediaType = Problem.MEDIA_TYPE,
              schema = @Schema(implementation = Rejection.class)))
  public Response adjustPayment(
      @PathParam("id") @Parameter(description = "The paid payment.") UUID id,
      CorrectPayment.Adjustment adjustment) {
    Payment payment = hide.in(correctPayment.adjust(id, adjustment, caller.actor()));
    return payment.status().counts() ? created(payment) : Rejection.of(null, payment.failedEdits());
  }

  private static Response created(Payment payment) {
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/payments/" + payment.id())
        .entity(payment)
        .build();
  }
}
