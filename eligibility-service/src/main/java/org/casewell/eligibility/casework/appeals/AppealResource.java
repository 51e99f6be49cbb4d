package org.casewell.eligibility.casework.appeals;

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
import org.casewell.eligibility.casework.appeals.Appeal.HearingOutcome;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Takes appeals and their outcomes. */
@Path("/v1/cases/{id}/appeals")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Appeals", description = "Fair hearings.")
public class AppealResource {
  @Schema(description = "How an appeal ended.")
  public record HearingResult(
      @NotNull @Schema(description = "The outcome.") HearingOutcome outcome,
      @Schema(description = "Its day; today when omitted.") @Nullable LocalDate decidedOn) {}

  @Schema(description = "A request for an expedited hearing that the agency has granted.")
  public record Expediting(
      @Schema(description = "The day it was received; today when omitted.")
          @Nullable LocalDate requestedOn) {}

  private final HandleAppeal handleAppeal;
  private final AppealRepository appeals;

  AppealResource(HandleAppeal handleAppeal, AppealRepository appeals) {
    this.handleAppeal = handleAppeal;
    this.appeals = appeals;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Record an appeal",
      description =
          "One filed by the last covered day restores coverage, with no gap, until its outcome.")
  @APIResponse(
      responseCode = "201",
      description = "The appeal.",
      content = @Content(schema = @Schema(implementation = Appeal.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "ALREADY_APPEALED: The closure has an appeal. NOT_APPEALABLE: It was reinstated or replaced.")
  public Response fileAppeal(@BeanParam RequestedCase target, NewAppeal appeal) {
    return handleAppeal.file(target, appeal).created("appeals");
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's appeals, oldest first")
  public Page<Appeal> listAppeals(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return appeals.page(target.read("appeals.listed"), page);
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{appealId}")
  @Operation(summary = "Read an appeal")
  public Appeal getAppeal(
      @BeanParam RequestedCase target,
      @PathParam("appealId") @Parameter(description = "The appeal.") UUID appealId) {
    return appeals.get(target.read("appeal.read"), appealId);
  }

  @POST
  @Path("/{appealId}/outcome")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Record and carry out an appeal's outcome",
      description =
          "REVERSED reinstates. Otherwise coverage that went on gets a new closure, which waits for its own notice.")
  @APIResponse(
      responseCode = "200",
      description = "The appeal.",
      content = @Content(schema = @Schema(implementation = Appeal.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_DECIDED: It has an outcome.")
  public Response endAppeal(
      @BeanParam RequestedCase target,
      @PathParam("appealId") @Parameter(description = "The appeal.") UUID appealId,
      HearingResult result) {
    return Response.ok(handleAppeal.end(target, appealId, result.outcome(), result.decidedOn()))
        .build();
  }

  @POST
  @Path("/{appealId}/expediting")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Expedite an appeal",
      description =
          "The decision is then due 7 working days after the request. Doing it again changes nothing.")
  @APIResponse(
      responseCode = "200",
      description = "The appeal.",
      content = @Content(schema = @Schema(implementation = Appeal.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_DECIDED: It has an outcome.")
  public Response expediteAppeal(
      @BeanParam RequestedCase target,
      @PathParam("appealId") @Parameter(description = "The appeal.") UUID appealId,
      Expediting expediting) {
    return Response.ok(handleAppeal.expedite(target, appealId, expediting.requestedOn())).build();
  }

  @POST
  @Path("/{appealId}/delays")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Excuse a delay of an appeal's decision",
      description =
          "It moves decisionDue and its task, and the household gets a letter with the new day.")
  @APIResponse(
      responseCode = "200",
      description = "The appeal.",
      content = @Content(schema = @Schema(implementation = Appeal.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_DECIDED: It has an outcome.")
  public Response excuseAppealDelay(
      @BeanParam RequestedCase target,
      @PathParam("appealId") @Parameter(description = "The appeal.") UUID appealId,
      ExcusedDelay delay) {
    return Response.ok(handleAppeal.excuse(target, appealId, delay)).build();
  }
}
