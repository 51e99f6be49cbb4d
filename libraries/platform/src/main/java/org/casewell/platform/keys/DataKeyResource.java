package org.casewell.platform.keys;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Nothing;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The route that finishes the replacement of a data key. */
@Path("/v1/data-key/rotation")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
@Tag(name = "Data key", description = "The secret under which personal numbers are stored.")
public class DataKeyResource {
  /** How far a rotation has come. */
  @Schema(description = "How far a rotation has come.")
  public record KeyRotation(
      @Schema(
              description =
                  "True once this service needs CASEWELL_DATA_KEY_PREVIOUS no more. Until then, send the request again.")
          boolean finished) {}

  private final KeysInUse keys;
  private final Caller caller;

  DataKeyResource(KeysInUse keys, Caller caller) {
    this.keys = keys;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @CommitsInParts
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Put stored data under the current key",
      description =
          "Works for up to 20 seconds, while the service goes on. Each request starts where the last one stopped.")
  @APIResponse(
      responseCode = "200",
      description = "Some or all of the work is done.",
      content = @Content(schema = @Schema(implementation = KeyRotation.class)))
  @APIResponse(
      responseCode = "409",
      description = "KEYS_DIFFER: A running replica has another key.")
  public Response rotateDataKey(Nothing body) {
    return Response.ok(new KeyRotation(keys.rotate(caller.actor()))).build();
  }
}
