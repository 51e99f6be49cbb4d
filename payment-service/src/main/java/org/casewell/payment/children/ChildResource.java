package org.casewell.payment.children;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.casewell.payment.edits.Dcn;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.scope.Turns;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that add, replace and find children. */
@Path("/v1/children")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(name = "Children", description = "The children for whom services are paid.")
public class ChildResource {
  private final ChildRepository children;
  private final Turns turns;
  private final Caller caller;

  ChildResource(ChildRepository children, Turns turns, Caller caller) {
    this.turns = turns;
    this.children = children;
    this.caller = caller;
  }

  @PUT
  @RolesAllowed(Roles.WORKER)
  @Path("/{dcn}")
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Add or replace a child")
  @APIResponse(
      responseCode = "200",
      description = "Replaced; with the ETag.",
      content = @Content(schema = @Schema(implementation = Child.class)))
  @APIResponse(
      responseCode = "201",
      description = "Added; with the ETag.",
      content = @Content(schema = @Schema(implementation = Child.class)))
  public Response putChild(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION, example = "00417253") String dcn,
      @BeanParam IfMatch ifMatch,
      ChildDetails details) {
    if (!dcn.matches(Dcn.PATTERN)) {
      throw Refusal.invalid("dcn", Dcn.RULE);
    }
    turns.take(Child.subject(new Dcn(dcn)));
    return children
        .put(new Dcn(dcn), details, ifMatch, caller.actor())
        .saved("/v1/children/" + dcn);
  }

  @GET
  @Operation(summary = "Search children, oldest record first")
  public Page<Child> listChildren(
      @QueryParam("name")
          @Parameter(
              description = "Parts of the name, in any order. Case and accents do not matter.")
          @Nullable String name,
      @QueryParam("birthDate") @Parameter(description = "Only those born on this day.")
          @Nullable LocalDate birthDate,
      @QueryParam("county") @Parameter(description = "Only this county's.") @Nullable String county,
      @BeanParam PageRequest page) {
    return children.search(name, birthDate, county, page, caller.actor());
  }

  @GET
  @Path("/{dcn}")
  @Operation(summary = "Read a child")
  @APIResponse(
      responseCode = "200",
      description = "The child, with the ETag.",
      content = @Content(schema = @Schema(implementation = Child.class)))
  public Response getChild(@PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn) {
    return children.read(new Dcn(dcn), "child.read", caller.actor()).ok();
  }
}
