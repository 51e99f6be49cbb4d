package org.casewell.eligibility.core.policy;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.policy.PolicyInForce;
import org.casewell.policy.State;
import org.casewell.rules.tables.Guideline;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Shows the policy tables. */
@Path("/v1/policy")
@Produces(APPLICATION_JSON)
@Tag(name = "Policy", description = "The figures that decisions use, with their sources.")
public class PolicyResource {
  private final PolicyEngines engines;
  private final Caller caller;

  PolicyResource(PolicyEngines engines, Caller caller) {
    this.engines = engines;
    this.caller = caller;
  }

  @GET
  @Path("/{state}")
  @RolesAllowed({
    Roles.WORKER,
    Roles.SUPERVISOR,
    Roles.INTEGRATOR,
    Roles.HOSPITAL,
    Roles.AUDITOR,
    Roles.ADMIN
  })
  @Operation(
      summary = "Show the figures in force in a state",
      description = "The poverty guideline shown is the one that the state uses on that day.")
  @APIResponse(responseCode = "200", description = "The figures.")
  @APIResponse(responseCode = "422", description = EngineRefusals.NO_POLICY)
  public PolicyInForce getPolicy(
      @PathParam("state") @Parameter(description = "The state.", example = "PA") State state,
      @QueryParam("date")
          @Parameter(description = "The day; today when omitted.", example = "2026-06-15")
          @Nullable LocalDate date) {
    Policy policy = engines.current().policyOn(state, date != null ? date : caller.actor().today());
    Figure<?> guideline = Guideline.inForce(policy).figure();
    return PolicyInForce.of(
        policy,
        policy.figures().stream()
            .<Figure<?>>map(figure -> figure.name().equals(guideline.name()) ? guideline : figure)
            .toList());
  }
}
