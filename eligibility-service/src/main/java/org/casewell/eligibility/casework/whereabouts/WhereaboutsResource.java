package org.casewell.eligibility.casework.whereabouts;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Changes where a household is reached, and who has its case. */
@Path("/v1/cases/{id}")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Cases")
public class WhereaboutsResource {
  private final ChangeWhereabouts changeWhereabouts;

  WhereaboutsResource(ChangeWhereabouts changeWhereabouts) {
    this.changeWhereabouts = changeWhereabouts;
  }

  @PUT
  @Path("/contact")
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Set the address, language, case name and representative",
      description = "Letters that are already written keep the old ones.")
  @APIResponse(
      responseCode = "200",
      description = "The case.",
      content = @Content(schema = @Schema(implementation = CaseView.class)))
  public Response setContact(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewContact contact) {
    return changeWhereabouts.setContact(target, contact, ifMatch).ok();
  }

  @POST
  @Path("/transfers")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Transfer a case",
      description =
          "A county whose office is not staffed full time is served by its designated one.")
  @APIResponse(
      responseCode = "200",
      description = "The case.",
      content = @Content(schema = @Schema(implementation = CaseView.class)))
  public Response transferCase(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, Transfer transfer) {
    return changeWhereabouts.transfer(target, transfer, ifMatch).ok();
  }
}
