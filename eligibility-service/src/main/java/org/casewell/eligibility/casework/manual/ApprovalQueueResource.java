package org.casewell.eligibility.casework.manual;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Lists the manual decisions that wait for a supervisor. */
@Path("/v1/manual-decisions")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.SUPERVISOR, Roles.AUDITOR})
@Tag(name = "Manual decisions")
public class ApprovalQueueResource {
  private final ManualDecisionRepository decisions;
  private final Caller caller;

  ApprovalQueueResource(ManualDecisionRepository decisions, Caller caller) {
    this.decisions = decisions;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List the manual decisions that await approval, oldest first")
  public Page<ManualDecision> listAwaitingApproval(@BeanParam PageRequest page) {
    return decisions.awaitingApproval(page, caller.actor());
  }
}
