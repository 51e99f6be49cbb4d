package org.casewell.eligibility.casework.worklist;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Shows a case's count of persons, which is derived and never entered. */
@Path("/v1/cases/{id}/person-count")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Cases")
public class PersonCountResource {
  private final CaseRepository cases;
  private final Caller caller;

  PersonCountResource(CaseRepository cases, Caller caller) {
    this.cases = cases;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "Count a case's persons")
  @APIResponse(
      responseCode = "200",
      description = "The count.",
      content = @Content(schema = @Schema(implementation = PersonCount.class)))
  @APIResponse(responseCode = "422", description = "COUNT_MISMATCH: It is not the one expected.")
  public PersonCount getPersonCount(
      @PathParam("id") @Parameter(description = "The case.") UUID id,
      @QueryParam("expected") @Parameter(description = "Your own count, to be checked.")
          @Nullable Integer expected) {
    return PersonCount.of(cases.read(id, "person-count.read", caller.actor())).checked(expected);
  }
}
