package org.casewell.eligibility.deciding.closure;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.events.Address;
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
import org.jspecify.annotations.Nullable;

/** Ends coverage, and undoes that. */
@Path("/v1/cases/{id}/closures")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(
    name = "Closures",
    description =
        "Ends of coverage. Nobody's ends before their notice is mailed, except at death or their own request.")
public class ClosureResource {
  @Schema(description = "Where a closure's notice goes this time.")
  public record Resending(
      @Valid @Schema(description = "A new address, which becomes the case's.")
          @Nullable Address address) {}

  private final CloseCoverage closeCoverage;
  private final ReviseClosure reviseClosure;
  private final ClosureRepository closures;

  ClosureResource(
      CloseCoverage closeCoverage, ReviseClosure reviseClosure, ClosureRepository closures) {
    this.closeCoverage = closeCoverage;
    this.reviseClosure = reviseClosure;
    this.closures = closures;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Propose a closure",
      description =
          "It is AWAITING_NOTICE until its notice is mailed. A closure for another reason beside one that is under way is a second reason, with a notice of its own. A death applies to all of the person's cases.")
  @APIResponse(
      responseCode = "201",
      description = "The closure.",
      content = @Content(schema = @Schema(implementation = Closure.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "NOT_COVERED: The case does not cover the person. ALREADY_CLOSING: There is a closure for this reason.")
  @APIResponse(
      responseCode = "422",
      description =
          "COVERAGE_PROTECTED: A child's, pregnancy or postpartum period holds. NO_DEADLINE_MISSED: No mailed request has gone unanswered.")
  public Response closeCase(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewClosure closure) {
    return closeCoverage.close(target, closure, ifMatch).created("closures");
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's closures, oldest first")
  public Page<Closure> listClosures(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return closures.page(target.read("closures.listed"), page);
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{closureId}")
  @Operation(summary = "Read a closure")
  public Closure getClosure(
      @BeanParam RequestedCase target,
      @PathParam("closureId") @Parameter(description = "The closure.") UUID closureId) {
    return closures.get(target.read("closure.read"), closureId);
  }

  @POST
  @Path("/{closureId}/reinstatement")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Reinstate",
      description =
          "Gives the days back with no gap, except those that another closure takes. For DEATH it reverses the death on all of the person's cases.")
  @APIResponse(
      responseCode = "200",
      description =
          "The closure; or, when others remain in one that awaits its notice, the one that replaces it.",
      content = @Content(schema = @Schema(implementation = Closure.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOT_REINSTATABLE: It no longer stands, or a sanction is in the way.")
  public Response reinstate(
      @BeanParam RequestedCase target,
      @PathParam("closureId") @Parameter(description = "The closure.") UUID closureId,
      Reinstatement reinstatement) {
    return Response.ok(reviseClosure.reinstate(target, closureId, reinstatement)).build();
  }

  @POST
  @Path("/{closureId}/resending")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Send a closure's notice again",
      description =
          "For a closure that is HELD or AWAITING_NOTICE. A new closure replaces it, and its date is counted from the new mailing.")
  @APIResponse(
      responseCode = "201",
      description = "The new closure.",
      content = @Content(schema = @Schema(implementation = Closure.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOT_WAITING: The closure is neither held nor awaiting its notice.")
  public Response resendClosure(
      @BeanParam RequestedCase target,
      @PathParam("closureId") @Parameter(description = "The closure.") UUID closureId,
      Resending resending) {
    return reviseClosure.resend(target, closureId, resending.address()).created("closures");
  }
}
