package org.casewell.payment.areas;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that set and list each Area Office's counties. */
@Path("/v1/areas")
@Produces(APPLICATION_JSON)
@Tag(
    name = "Areas",
    description = "The counties of each Area Office, for its queue and its error report.")
public class AreaResource {
  private final AreaRepository areas;
  private final Caller caller;

  AreaResource(AreaRepository areas, Caller caller) {
    this.areas = areas;
    this.caller = caller;
  }

  @PUT
  @Path("/{name}")
  @RolesAllowed({Roles.ADMIN, Roles.CENTRAL_OFFICE})
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Set an area's counties")
  @APIResponse(
      responseCode = "200",
      description = "Replaced; with the ETag.",
      content = @Content(schema = @Schema(implementation = Area.class)))
  @APIResponse(
      responseCode = "201",
      description = "Added; with the ETag.",
      content = @Content(schema = @Schema(implementation = Area.class)))
  public Response putArea(
      @PathParam("name")
          @Parameter(
              description = "Up to 40 letters, digits, spaces and dashes.",
              example = "Central")
          String name,
      @BeanParam IfMatch ifMatch,
      Area.AreaCounties members) {
    if (!name.matches("[A-Za-z0-9 -]{1,40}")) {
      throw Refusal.invalid("name", "must be up to 40 letters, digits, spaces and dashes");
    }
    return areas
        .put(name, members, ifMatch, caller.actor())
        .saved("/v1/areas/" + name.replace(" ", "%20"));
  }

  @GET
  @RolesAllowed({
    Roles.WORKER,
    Roles.SUPERVISOR,
    Roles.AREA_OFFICE,
    Roles.CENTRAL_OFFICE,
    Roles.AUDITOR,
    Roles.ADMIN
  })
  @Operation(summary = "List the areas")
  public Page<Area> listAreas(@BeanParam PageRequest page) {
    return areas.page(page);
  }
}
