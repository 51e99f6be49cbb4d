package org.casewell.eligibility.programs.stateprogram;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that decide a case for a state's own program, and list those decisions. */
@Path("/v1/cases/{id}/state-program-decisions")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(
    name = "State programs",
    description =
        "A state's own program of limited coverage, such as IowaCare from July 2005 to December 2013.")
public class StateProgramResource {
  private final DecideStateProgram decideStateProgram;
  private final StateProgramDecisionRepository decisions;

  StateProgramResource(
      DecideStateProgram decideStateProgram, StateProgramDecisionRepository decisions) {
    this.decideStateProgram = decideStateProgram;
    this.decisions = decisions;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Decide a case for the state's own program",
      description =
          "It approves, denies, renews or proposes a closure, with a letter. An approval also opens the premium account and sends its first statement.")
  @APIResponse(
      responseCode = "201",
      description = "The decision.",
      content = @Content(schema = @Schema(implementation = StateProgramDecision.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOBODY_TO_DECIDE: Someone has neither applied nor is in the program.")
  @APIResponse(
      responseCode = "422",
      description = "NO_POLICY: The state has no such program on that day.")
  public Response decideStateProgram(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, StateProgramRequest request) {
    return decideStateProgram.decide(target, request, ifMatch).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's decisions for the state's own program, oldest first")
  public Page<StateProgramDecision> listStateProgramDecisions(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return decisions.page(target.read("decisions.listed"), page);
  }
}
