package org.casewell.eligibility.deciding.decision;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.policy.EngineRefusals;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.deciding.weighing.DecisionRequest;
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

/** Makes, shows and replays a case's decisions. */
@Path("/v1/cases/{id}/decisions")
@Produces(APPLICATION_JSON)
@Tag(name = "Decisions", description = "Stored decisions, which write coverage and bring a letter.")
public class DecisionResource {

  private final DecideCase decideCase;
  private final DecisionRepository decisions;
  private final PolicyEngines engines;

  DecisionResource(DecideCase decideCase, DecisionRepository decisions, PolicyEngines engines) {
    this.decideCase = decideCase;
    this.decisions = decisions;
    this.engines = engines;
  }

  @POST
  @Idempotent
  @RolesAllowed(Roles.WORKER)
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Decide a case",
      description =
          "Decides each waiting application as of its day, and after a change decides everyone as of that day and today. It writes coverage and has one letter written. Anyone who no longer qualifies in any category gets a closure, which waits for that letter. Deciding again on unchanged facts sends nothing.")
  @APIResponse(
      responseCode = "201",
      description = "The decision; where several days were decided, that of the last.",
      content = @Content(schema = @Schema(implementation = Decision.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "NOBODY_TO_DECIDE: Every application has been closed, denied by a worker or withdrawn.")
  @APIResponse(responseCode = "422", description = EngineRefusals.NO_POLICY)
  public Response decideCase(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, DecisionRequest request) {
    Decision decision = decideCase.decide(target, request, ifMatch);
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/cases/" + target.id() + "/decisions/" + decision.id())
        .entity(decision)
        .build();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.AUDITOR, Roles.SUPERVISOR})
  @Operation(summary = "List a case's decisions, oldest first")
  public Page<Decision> listDecisions(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return decisions.list(target, page);
  }

  @GET
  @Path("/{decisionId}")
  @RolesAllowed({Roles.WORKER, Roles.AUDITOR, Roles.SUPERVISOR})
  @Operation(summary = "Read a decision")
  public Decision getDecision(
      @BeanParam RequestedCase target,
      @PathParam("decisionId") @Parameter(description = "The decision.") UUID decisionId) {
    return decisions.read(target, decisionId);
  }

  @GET
  @Path("/{decisionId}/replay")
  @RolesAllowed({Roles.WORKER, Roles.AUDITOR, Roles.SUPERVISOR})
  @Operation(
      summary = "Replay a decision",
      description =
          "Makes it again from its stored facts and its stored version of the tables. Nothing changes.")
  public Replay replayDecision(
      @BeanParam RequestedCase target,
      @PathParam("decisionId") @Parameter(description = "The decision.") UUID decisionId) {
    Decision decision = decisions.read(target, decisionId);
    return Replay.of(decision, engines.ofVersion(decision.policyVersion()));
  }
}
