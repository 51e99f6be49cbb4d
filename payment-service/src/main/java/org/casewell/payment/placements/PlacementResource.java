package org.casewell.payment.placements;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.casewell.events.MemberResult.Result.WITHDRAWN;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.Dcn;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that record and show where a child lives. */
@Path("/v1/children/{dcn}/placements")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(
    name = "Placements",
    description = "Where a child lives (ZPLA). Residential payments are held to these days.")
public class PlacementResource {
  private static final String OVERLAPS =
      "PLACEMENT_OVERLAPS: The child has another placement on some of these days.";
  private static final String WITHDRAWN = "PLACEMENT_WITHDRAWN: The placement was withdrawn.";

  private final RecordPlacement recordPlacement;
  private final PlacementRepository placements;
  private final ChildRepository children;
  private final Caller caller;

  PlacementResource(
      RecordPlacement recordPlacement,
      PlacementRepository placements,
      ChildRepository children,
      Caller caller) {
    this.recordPlacement = recordPlacement;
    this.placements = placements;
    this.children = children;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @RolesAllowed(Roles.WORKER)
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Place a child",
      description = "Emits ChildPlaced, and PlacementEnded if it has an end.")
  @APIResponse(
      responseCode = "201",
      description = "The placement, with its ETag.",
      content = @Content(schema = @Schema(implementation = Placement.class)))
  @APIResponse(responseCode = "422", description = OVERLAPS)
  public Response placeChild(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      PlacementDetails details) {
    Placement placement = recordPlacement.place(new Dcn(dcn), details, caller.actor());
    return placement.versioned().created("/v1/children/" + dcn + "/placements/" + placement.id());
  }

  @PUT
  @Path("/{id}")
  @RolesAllowed(Roles.WORKER)
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "End or correct a placement",
      description =
          "The earlier version stays in the history. Entered payments are tested against the new days overnight.")
  @APIResponse(
      responseCode = "200",
      description = "The placement, with its ETag.",
      content = @Content(schema = @Schema(implementation = Placement.class)))
  @APIResponse(responseCode = "409", description = WITHDRAWN)
  @APIResponse(responseCode = "422", description = OVERLAPS)
  public Response changePlacement(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      @PathParam("id") @Parameter(description = "The placement.") UUID id,
      @BeanParam IfMatch ifMatch,
      PlacementDetails details) {
    return recordPlacement
        .change(new Dcn(dcn), id, details, ifMatch, caller.actor())
        .versioned()
        .ok();
  }

  @DELETE
  @Path("/{id}")
  @RolesAllowed(Roles.WORKER)
  @Operation(summary = "Withdraw a placement that was entered in error")
  @APIResponse(
      responseCode = "200",
      description = "The placement, withdrawn.",
      content = @Content(schema = @Schema(implementation = Placement.class)))
  @APIResponse(responseCode = "409", description = WITHDRAWN)
  public Response withdrawPlacement(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      @PathParam("id") @Parameter(description = "The placement.") UUID id,
      @BeanParam IfMatch ifMatch) {
    return recordPlacement.withdraw(new Dcn(dcn), id, ifMatch, caller.actor()).versioned().ok();
  }

  @GET
  @Operation(summary = "List a child's placements, by start")
  public Page<Placement> listPlacements(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      @BeanParam PageRequest page) {
    children.read(new Dcn(dcn), "placements.read", caller.actor());
    return page.slice(placements.current(new Dcn(dcn)));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a placement")
  @APIResponse(
      responseCode = "200",
      description = "The placement, with its ETag.",
      content = @Content(schema = @Schema(implementation = Placement.class)))
  public Response getPlacement(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      @PathParam("id") @Parameter(description = "The placement.") UUID id) {
    children.read(new Dcn(dcn), "placements.read", caller.actor());
    return placements.latest(new Dcn(dcn), id).versioned().ok();
  }

  @GET
  @Path("/{id}/history")
  @Operation(summary = "List every version of a placement, oldest first")
  public Page<Placement> listPlacementVersions(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      @PathParam("id") @Parameter(description = "The placement.") UUID id,
      @BeanParam PageRequest page) {
    children.read(new Dcn(dcn), "placements.read", caller.actor());
    return page.slice(placements.history(new Dcn(dcn), id));
  }
}
