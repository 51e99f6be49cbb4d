package org.casewell.eligibility.casework.whereabouts;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.input.Scalars;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The route that names the office which takes the cases of a county without a full-time one. */
@Path("/v1/offices/{state}/{county}")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
@Tag(name = "Cases")
public class OfficeResource {
  private final SetCountyOffice setCountyOffice;
  private final Caller caller;

  OfficeResource(SetCountyOffice setCountyOffice, Caller caller) {
    this.setCountyOffice = setCountyOffice;
    this.caller = caller;
  }

  @PUT
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Set how a county's office is staffed")
  public CountyOffice setOffice(
      @PathParam("state") @Parameter(description = "The state.") State state,
      @PathParam("county") @Parameter(description = "The county.") String county,
      CountyOffice office) {
    return setCountyOffice.set(
        state, Scalars.read("county", county, String.class), office, caller.actor());
  }
}
