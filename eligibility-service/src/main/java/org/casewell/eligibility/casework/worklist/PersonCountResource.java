package org.casewell.eligibility.casework.worklist;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.casewell.eligibility.core.cases.RequestedCase;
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

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "Count a case's persons")
  @APIResponse(
      responseCode = "200",
      description = "The count.",
      content = @Content(schema = @Schema(implementation = PersonCount.class)))
  @APIResponse(responseCode = "422", description = "COUNT_MISMATCH: It is not the one expected.")
  public PersonCount getPersonCount(
      @BeanParam RequestedCase target,
      @QueryParam("expected") @Parameter(description = "Your own count, to be checked.")
          @Nullable Integer expected) {
    return PersonCount.of(target.read("person-count.read")).checked(expected);
  }
}
