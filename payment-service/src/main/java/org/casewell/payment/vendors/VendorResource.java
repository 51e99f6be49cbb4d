package org.casewell.payment.vendors;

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
import java.util.List;
import org.casewell.payment.edits.Dvn;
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
import org.jspecify.annotations.Nullable;

/** The routes that add, replace and find vendors. */
@Path("/v1/vendors")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(name = "Vendors", description = "Those who are paid for services.")
public class VendorResource {
  private final VendorRepository vendors;
  private final Caller caller;

  VendorResource(VendorRepository vendors, Caller caller) {
    this.vendors = vendors;
    this.caller = caller;
  }

  @PUT
  @RolesAllowed(Roles.WORKER)
  @Path("/{dvn}")
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Add or replace a vendor")
  @APIResponse(
      responseCode = "200",
      description = "Replaced; with the ETag.",
      content = @Content(schema = @Schema(implementation = Vendor.class)))
  @APIResponse(
      responseCode = "201",
      description = "Added; with the ETag.",
      content = @Content(schema = @Schema(implementation = Vendor.class)))
  public Response putVendor(
      @PathParam("dvn") @Parameter(description = Dvn.DESCRIPTION, example = "000816402") String dvn,
      @BeanParam IfMatch ifMatch,
      VendorDetails details) {
    if (!dvn.matches(Dvn.PATTERN)) {
      throw Refusal.invalid("dvn", Dvn.RULE);
    }
    if (!Vendor.areSeenIn(caller.actor().scope())) {
      throw Refusal.forbidden("The token's scope holds no county of this state.");
    }
    return vendors.put(new Dvn(dvn), details, ifMatch, caller.actor()).saved("/v1/vendors/" + dvn);
  }

  @GET
  @Operation(summary = "Search vendors, oldest record first")
  public Page<Vendor> listVendors(
      @QueryParam("name")
          @Parameter(
              description = "Parts of the name, in any order. Case and accents do not matter.")
          @Nullable String name,
      @BeanParam PageRequest page) {
    return Vendor.areSeenIn(caller.actor().scope())
        ? vendors.search(name, page)
        : page.slice(List.of());
  }

  @GET
  @Path("/{dvn}")
  @Operation(summary = "Read a vendor")
  @APIResponse(
      responseCode = "200",
      description = "The vendor, with the ETag.",
      content = @Content(schema = @Schema(implementation = Vendor.class)))
  public Response getVendor(
      @PathParam("dvn") @Parameter(description = Dvn.DESCRIPTION) String dvn) {
    return vendors
        .find(new Dvn(dvn))
        .filter(vendor -> Vendor.areSeenIn(caller.actor().scope()))
        .orElseThrow(() -> Refusal.notFound("vendor"))
        .ok();
  }
}
