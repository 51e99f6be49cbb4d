package org.casewell.platform.messaging;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The events that this service could not handle. */
@Path("/v1/parked-events")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
@Tag(name = "Parked events", description = "Events that this service could not handle.")
public class ParkedEventsResource {
  /** What a retry left. */
  @Schema(description = "What a retry left.")
  public record RetryResult(
      @Schema(
              description =
                  "The events of the same key that are still parked; empty when all were handled.")
          List<ParkedEvent> stillParked) {}

  private final ParkingLot parking;
  private final Caller caller;

  ParkedEventsResource(ParkingLot parking, Caller caller) {
    this.parking = parking;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List parked events, oldest first")
  public Page<ParkedEvent> listParkedEvents(@BeanParam PageRequest page) {
    return parking.list(page);
  }

  @POST
  @Path("/{id}/retries")
  @Idempotent
  @CommitsInParts
  @Operation(
      summary = "Try a parked event again",
      description =
          "Tries every parked event of its key in order, and stops at the first that fails.")
  @APIResponse(
      responseCode = "200",
      description = "The events were tried.",
      content = @Content(schema = @Schema(implementation = RetryResult.class)))
  public Response retryParkedEvent(
      @PathParam("id") @Parameter(description = "The parked event.") UUID id) {
    return Response.ok(new RetryResult(parking.retry(id, caller.actor()))).build();
  }

  @DELETE
  @Path("/{id}")
  @Operation(
      summary = "Give a parked event up",
      description =
          "Its content goes to the audit trail. Events that waited behind it stay parked until one is retried.")
  public void discardParkedEvent(
      @PathParam("id") @Parameter(description = "The parked event.") UUID id) {
    parking.discard(id, caller.actor());
  }
}
