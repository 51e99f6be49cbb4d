package org.casewell.payment.exceptions;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.payment.children.TakesChildsTurn;
import org.casewell.payment.ledger.HideOtherCounties;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The route by which a worker asks to pay a refused payment past its caps. */
@Path("/v1/payments/{id}/exceptions")
@Produces(APPLICATION_JSON)
@Tag(name = "Exceptions")
public class ExceptionRequestResource {
  private final ProcessExceptionRequest processRequest;
  private final HideOtherCounties hide;
  private final Caller caller;

  ExceptionRequestResource(
      ProcessExceptionRequest processRequest, HideOtherCounties hide, Caller caller) {
    this.hide = hide;
    this.processRequest = processRequest;
    this.caller = caller;
  }

  @POST
  @TakesChildsTurn
  @Idempotent
  @RolesAllowed(Roles.WORKER)
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Ask to pay a refused payment past its caps")
  @APIResponse(
      responseCode = "201",
      description = "The exception, awaiting Area Office.",
      content = @Content(schema = @Schema(implementation = CapException.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "NOT_REFUSED: The payment is not REJECTED or ERRORED.\n\nEXCEPTION_EXISTS: It already has one.\n\nMORE_THAN_UNPAID: It asks for more than is still unpaid.")
  @APIResponse(
      responseCode = "422",
      description = "NOT_LIFTABLE: The payment failed no cap, or is a duplicate.")
  public Response requestException(
      @PathParam("id") @Parameter(description = "The refused payment.") UUID id,
      ExceptionRequest request) {
    CapException exception = hide.in(processRequest.request(id, request, caller.actor()));
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/exceptions/" + exception.id())
        .entity(exception)
        .build();
  }
}
