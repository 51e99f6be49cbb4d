package org.casewell.payment.authorizations;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.UUID;
import org.casewell.payment.children.TakesChildsTurn;
import org.casewell.payment.edits.AuthorizationTerms;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that add, update and list service authorizations. */
@Path("/v1/authorizations")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(
    name = "Authorizations",
    description =
        "What a vendor may invoice (CS-67A). An invoice is a payment with the form CS65A.")
public class AuthorizationResource {
  private static final String OVERLAPS =
      "AUTHORIZATION_OVERLAPS: Another one covers this service in some of these months.";

  private final AuthorizeService authorizeService;
  private final AuthorizationRepository authorizations;
  private final FindAuthorizationsOverCap findOverCap;
  private final Caller caller;

  AuthorizationResource(
      AuthorizeService authorizeService,
      AuthorizationRepository authorizations,
      FindAuthorizationsOverCap findOverCap,
      Caller caller) {
    this.authorizeService = authorizeService;
    this.authorizations = authorizations;
    this.findOverCap = findOverCap;
    this.caller = caller;
  }

  @POST
  @TakesChildsTurn
  @Idempotent
  @RolesAllowed(Roles.WORKER)
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Authorize a service",
      description = "One over a cap is taken, but its invoices are paid only up to the cap.")
  @APIResponse(
      responseCode = "201",
      description = "The authorization, with its ETag.",
      content = @Content(schema = @Schema(implementation = Authorization.class)))
  @APIResponse(responseCode = "422", description = OVERLAPS)
  public Response authorize(AuthorizationTerms terms) {
    Versioned<Authorization> added = authorizeService.add(terms, caller.actor());
    return added.created("/v1/authorizations/" + added.value().id());
  }

  @PUT
  @TakesChildsTurn
  @Path("/{id}")
  @RolesAllowed(Roles.WORKER)
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Update an authorization's months, units or rate")
  @APIResponse(
      responseCode = "200",
      description = "The authorization, with its ETag.",
      content = @Content(schema = @Schema(implementation = Authorization.class)))
  @APIResponse(
      responseCode = "422",
      description =
          OVERLAPS
              + "\n\nDIFFERENT_SERVICE: The child, vendor, area or code differs from the stored one.")
  public Response updateAuthorization(
      @PathParam("id") @Parameter(description = "The authorization.") UUID id,
      @BeanParam IfMatch ifMatch,
      AuthorizationTerms terms) {
    return authorizeService.update(id, terms, ifMatch, caller.actor()).ok();
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read an authorization")
  @APIResponse(
      responseCode = "200",
      description = "The authorization, with its ETag.",
      content = @Content(schema = @Schema(implementation = Authorization.class)))
  public Response getAuthorization(
      @PathParam("id") @Parameter(description = "The authorization.") UUID id) {
    return authorizations.read(id, caller.actor()).ok();
  }

  @GET
  @Operation(summary = "List authorizations, oldest first")
  public Page<Authorization> listAuthorizations(
      @QueryParam("dcn") @Parameter(description = "Only this child's.") @Nullable String dcn,
      @QueryParam("dvn") @Parameter(description = "Only this vendor's.") @Nullable String dvn,
      @BeanParam PageRequest page) {
    return authorizations.search(Dcn.ofNullable(dcn), Dvn.ofNullable(dvn), page, caller.actor());
  }

  @GET
  @Path("/over-cap")
  @Operation(
      summary = "Report the authorizations that exceed a cap",
      description =
          "Each is tried as if it, and every authorization that shares a cap with it, were invoiced in full.")
  public Page<FindAuthorizationsOverCap.OverCap> listAuthorizationsOverCap(
      @QueryParam("from")
          @Parameter(description = "The first service month to look at; this month when omitted.")
          @Nullable YearMonth from,
      @QueryParam("county") @Parameter(description = "Only children of this county.")
          @Nullable String county,
      @BeanParam PageRequest page) {
    Actor actor = caller.actor();
    return findOverCap.from(
        from != null ? from : YearMonth.from(actor.today()), county, page, actor);
  }
}
