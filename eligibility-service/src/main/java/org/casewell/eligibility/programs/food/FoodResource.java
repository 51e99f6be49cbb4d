package org.casewell.eligibility.programs.food;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.smallrye.common.annotation.NonBlocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.YearMonth;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.openapi.Conventions;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.policy.State;
import org.casewell.rules.food.FoodApplication;
import org.casewell.rules.food.FoodBudget;
import org.casewell.rules.food.FoodDetermination;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/**
 * The food assistance routes that name no case: a trial budget, and the list of issued benefits.
 */
@Path("/v1/food-assistance")
@Produces(APPLICATION_JSON)
@Tag(
    name = "Food assistance",
    description =
        "SNAP: the budget of 7 CFR 273.10, certifications, and the benefits that the daily run issues.")
public class FoodResource {
  private final PolicyEngines engines;
  private final IssuanceRepository issuances;
  private final Caller caller;

  FoodResource(PolicyEngines engines, IssuanceRepository issuances, Caller caller) {
    this.engines = engines;
    this.issuances = issuances;
    this.caller = caller;
  }

  @POST
  @Path("/determinations")
  @NonBlocking
  @Consumes(APPLICATION_JSON)
  @RolesAllowed({Roles.WORKER, Roles.INTEGRATOR, Roles.HOSPITAL})
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  @Operation(summary = "Decide a household's food assistance", description = "Nothing is stored.")
  @APIResponse(responseCode = "200", description = "The result, with its trace.")
  @APIResponse(
      responseCode = "422",
      description = "NO_POLICY: The tables lack this state or fiscal year.")
  public FoodDetermination determineFood(FoodApplication application) {
    return FoodBudget.decide(engines.current().book(), application);
  }

  @GET
  @Path("/issuances")
  @RolesAllowed({Roles.WORKER, Roles.INTEGRATOR, Roles.AUDITOR, Roles.SUPERVISOR})
  @Operation(
      summary = "List issued benefits, oldest first",
      description =
          "With a month, this is its payroll. The daily run issues each month from its first day on.")
  public Page<Issuance> listFoodIssuances(
      @QueryParam("month") @Parameter(description = "The month, such as 2026-07.")
          @Nullable YearMonth month,
      @QueryParam("state") @Parameter(description = "The state.") @Nullable State state,
      @QueryParam("caseId") @Parameter(description = "The case.") @Nullable UUID caseId,
      @BeanParam PageRequest page) {
    return issuances.search(month, state, CaseId.ofNullable(caseId), page, caller.actor());
  }
}
