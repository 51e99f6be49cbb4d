package org.casewell.eligibility.casework.manual;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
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

/** Takes workers' manual decisions, and supervisors' approvals and refusals of them. */
@Path("/v1/cases/{id}/manual-decisions")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR})
@Tag(name = "Manual decisions", description = "Decisions worked out by hand.")
public class ManualDecisionResource {
  private static final String PROTECTED =
      "COVERAGE_PROTECTED: A child's, pregnancy or postpartum period holds.";
  private static final String SAME_PERSON = "SAME_PERSON: The supervisor made the decision.";
  private static final String REVIEWED = "ALREADY_REVIEWED: It was approved or declined before.";
  private static final String NOT_OPEN = "NOT_OPEN: The person is sanctioned or closed.";

  @Schema(description = "A supervisor's word.")
  public record Review(
      @Size(max = 2000) @Schema(description = "A note for the worker.") @Nullable String note) {}

  private final DecideManually decideManually;
  private final ManualDecisionRepository decisions;

  ManualDecisionResource(DecideManually decideManually, ManualDecisionRepository decisions) {
    this.decideManually = decideManually;
    this.decisions = decisions;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.WORKER)
  @Operation(
      summary = "Make a manual decision",
      description = "It changes nothing until a supervisor approves it.")
  @APIResponse(
      responseCode = "201",
      description = "The decision, AWAITING_APPROVAL.",
      content = @Content(schema = @Schema(implementation = ManualDecision.class)))
  @APIResponse(responseCode = "409", description = NOT_OPEN)
  @APIResponse(responseCode = "422", description = PROTECTED)
  public Response makeManualDecision(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewManualDecision decision) {
    return decideManually.make(target, decision, ifMatch).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's manual decisions, oldest first")
  public Page<ManualDecision> listManualDecisions(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return decisions.page(target.read("manual-decisions.listed"), page);
  }

  @POST
  @Path("/{decisionId}/approval")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.SUPERVISOR)
  @Operation(
      summary = "Approve a manual decision",
      description =
          "Writes its coverage and its letter. Anything that it takes away waits for that letter.")
  @APIResponse(
      responseCode = "200",
      description = "The decision.",
      content = @Content(schema = @Schema(implementation = ManualDecision.class)))
  @APIResponse(responseCode = "409", description = REVIEWED + " " + NOT_OPEN)
  @APIResponse(responseCode = "422", description = SAME_PERSON + " " + PROTECTED)
  public Response approveManualDecision(
      @BeanParam RequestedCase target,
      @PathParam("decisionId") @Parameter(description = "The decision.") UUID decisionId,
      Review review) {
    return Response.ok(decideManually.review(target, decisionId, true, review.note())).build();
  }

  @POST
  @Path("/{decisionId}/decline")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.SUPERVISOR)
  @Operation(summary = "Decline a manual decision")
  @APIResponse(
      responseCode = "200",
      description = "The decision.",
      content = @Content(schema = @Schema(implementation = ManualDecision.class)))
  @APIResponse(responseCode = "409", description = REVIEWED)
  @APIResponse(responseCode = "422", description = SAME_PERSON)
  public Response declineManualDecision(
      @BeanParam RequestedCase target,
      @PathParam("decisionId") @Parameter(description = "The decision.") UUID decisionId,
      Review review) {
    return Response.ok(decideManually.review(target, decisionId, false, review.note())).build();
  }
}
