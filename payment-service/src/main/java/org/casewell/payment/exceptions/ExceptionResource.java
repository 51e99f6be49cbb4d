package org.casewell.payment.exceptions;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.payment.children.TakesChildsTurn;
import org.casewell.payment.entry.Rejection;
import org.casewell.payment.ledger.HideOtherCounties;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Problem;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes by which Area Office and Central Office list, approve and decline exceptions. */
@Path("/v1/exceptions")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(
    name = "Exceptions",
    description = "Requests to pay past a cap: through Area Office, then Central Office.")
public class ExceptionResource {
  private static final String NOT_YOUR_TURN =
      "NOT_YOUR_TURN: The exception waits for the other office, or is closed.";
  private static final String SAME_PERSON = "SAME_PERSON: This user has already had a part in it.";

  /** An office's approval. */
  @Schema(description = "An office's approval.")
  public record Approval(
      @Size(max = 2000) @Schema(description = "A remark for the record.")
          @Nullable String reason) {}

  /** An office's refusal. */
  @Schema(description = "An office's refusal.")
  public record Decline(
      @NotBlank
          @Size(max = 2000)
          @Schema(description = "Why.", examples = "The treatment plan does not call for it.")
          String reason) {}

  private final ProcessExceptionRequest processRequest;
  private final CapExceptionRepository exceptions;
  private final HideOtherCounties hide;
  private final Caller caller;

  ExceptionResource(
      ProcessExceptionRequest processRequest,
      CapExceptionRepository exceptions,
      HideOtherCounties hide,
      Caller caller) {
    this.hide = hide;
    this.processRequest = processRequest;
    this.exceptions = exceptions;
    this.caller = caller;
  }

  @GET
  @Operation(
      summary = "List exceptions, oldest first",
      description = "With an AWAITING status, this is that office's queue.")
  public Page<CapException> listExceptions(
      @QueryParam("status") @Parameter(description = "Only those with this status.")
          CapException.@Nullable ExceptionStatus status,
      @QueryParam("area") @Parameter(description = "Only those from this area's counties.")
          @Nullable String area,
      @BeanParam PageRequest page) {
    return hide.in(exceptions.search(status, area, page, caller.actor()));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read an exception")
  public CapException getException(
      @PathParam("id") @Parameter(description = "The exception.") UUID id) {
    return hide.in(exceptions.read(id, caller.actor()));
  }

  @POST
  @Path("/{id}/approval")
  @TakesChildsTurn
  @Idempotent
  @RolesAllowed({Roles.AREA_OFFICE, Roles.CENTRAL_OFFICE})
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Approve an exception",
      description =
          "Area Office's approval passes it on. Central Office's enters the payment on a CS-65.")
  @APIResponse(
      responseCode = "200",
      description = "The exception.",
      content = @Content(schema = @Schema(implementation = CapException.class)))
  @APIResponse(
      responseCode = "409",
      description =
          NOT_YOUR_TURN
              + "\n\nMORE_THAN_UNPAID: Some of it has been entered since it was asked for.")
  @APIResponse(
      responseCode = "422",
      description =
          "PAYMENT_REJECTED: The payment fails an edit that the exception does not lift. The exception stays in the queue.\n\nSAME_PERSON: This user has already had a part in it.",
      content =
          @Content(
              mediaType = Problem.MEDIA_TYPE,
              schema = @Schema(implementation = Rejection.class)))
  public Response approveException(
      @PathParam("id") @Parameter(description = "The exception.") UUID id, Approval approval) {
    ProcessExceptionRequest.Reviewed reviewed =
        processRequest.approve(id, approval.reason(), caller::hasRole, caller.actor());
    return reviewed.failedEdits().isEmpty()
        ? Response.ok(hide.in(reviewed.exception())).build()
        : Rejection.of(null, hide.in(reviewed.failedEdits()));
  }

  @POST
  @Path("/{id}/decline")
  @TakesChildsTurn
  @Idempotent
  @RolesAllowed({Roles.AREA_OFFICE, Roles.CENTRAL_OFFICE})
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Decline an exception", description = "The worker may ask again.")
  @APIResponse(
      responseCode = "200",
      description = "The exception, DECLINED.",
      content = @Content(schema = @Schema(implementation = CapException.class)))
  @APIResponse(responseCode = "409", description = NOT_YOUR_TURN)
  @APIResponse(responseCode = "422", description = SAME_PERSON)
  public Response declineException(
      @PathParam("id") @Parameter(description = "The exception.") UUID id, Decline decline) {
    return Response.ok(
            hide.in(processRequest.decline(id, decline.reason(), caller::hasRole, caller.actor())))
        .build();
  }
}
