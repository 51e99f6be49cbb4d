package org.casewell.eligibility.renewals.engagement;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Shows how each check of community engagement came out. */
@Path("/v1/cases/{id}/engagement-checks")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
@Tag(
    name = "Community engagement",
    description = "The months assessed in each check, what passed them, and its source.")
public class EngagementCheckResource {

  private final ListEngagementChecks listEngagementChecks;

  EngagementCheckResource(ListEngagementChecks listEngagementChecks) {
    this.listEngagementChecks = listEngagementChecks;
  }

  @GET
  @Operation(summary = "List a case's checks of community engagement, oldest first")
  public Page<EngagementCheck> listEngagementChecks(
      @BeanParam RequestedCase target,
      @QueryParam("person") @Parameter(description = "Only the checks of the person with this ref.")
          @Nullable String person,
      @BeanParam PageRequest page) {
    return listEngagementChecks.list(target, person, page);
  }
}
