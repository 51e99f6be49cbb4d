package org.casewell.eligibility.casework.sanctions;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.cases.RequestedCase;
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

/** Imposes and lifts sanctions. */
@Path("/v1/cases/{id}/sanctions")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Sanctions", description = "Bars on coverage for not cooperating.")
public class SanctionResource {
  @Schema(description = "Word that the people have cooperated.")
  public record Cooperation(
      @NotNull @Schema(description = "The day they did; not after today.")
          LocalDate cooperatedOn) {}

  private final ImposeOrLiftSanction imposeOrLiftSanction;
  private final SanctionRepository sanctions;

  SanctionResource(ImposeOrLiftSanction imposeOrLiftSanction, SanctionRepository sanctions) {
    this.imposeOrLiftSanction = imposeOrLiftSanction;
    this.sanctions = sanctions;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Impose a sanction",
      description = "Coverage ends through a closure, which waits for its notice.")
  @APIResponse(
      responseCode = "201",
      description = "The sanction.",
      content = @Content(schema = @Schema(implementation = Sanction.class)))
  @APIResponse(
      responseCode = "409",
      description = "ALREADY_SANCTIONED: The person has one in force.")
  @APIResponse(
      responseCode = "422",
      description = "COVERAGE_PROTECTED: The person is a child, pregnant or postpartum.")
  public Response imposeSanction(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewSanction sanction) {
    return imposeOrLiftSanction.impose(target, sanction, ifMatch).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's sanctions, oldest first")
  public Page<Sanction> listSanctions(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return sanctions.page(target.read("sanctions.listed"), page);
  }

  @POST
  @Path("/{sanctionId}/lifting")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Lift a sanction",
      description = "From the first of the month of cooperation.")
  @APIResponse(
      responseCode = "200",
      description = "The sanction.",
      content = @Content(schema = @Schema(implementation = Sanction.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_LIFTED: It is no longer in force.")
  public Response liftSanction(
      @BeanParam RequestedCase target,
      @PathParam("sanctionId") @Parameter(description = "The sanction.") UUID sanctionId,
      Cooperation cooperation) {
    return Response.ok(imposeOrLiftSanction.lift(target, sanctionId, cooperation.cooperatedOn()))
        .build();
  }
}
