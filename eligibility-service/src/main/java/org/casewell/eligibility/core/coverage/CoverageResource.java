package org.casewell.eligibility.core.coverage;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A person's coverage timeline. */
@Path("/v1/people/{id}/coverage")
@Produces(APPLICATION_JSON)
@Tag(name = "Coverage", description = "On which days a person is covered.")
public class CoverageResource {
  private final CoverageLookup lookup;
  private final Caller caller;

  CoverageResource(CoverageLookup lookup, Caller caller) {
    this.lookup = lookup;
    this.caller = caller;
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a person's coverage, by start")
  public Page<CoverageSpan> listCoverage(
      @PathParam("id") @Parameter(description = "The person.") UUID id,
      @QueryParam("knownAt")
          @Parameter(
              description =
                  "Answer as the agency knew it then: a time such as 2026-04-15T14:30:00Z, or a date for the end of that business day. Now when omitted.")
          @Nullable String knownAt,
      @BeanParam PageRequest page) {
    Actor actor = caller.actor();
    return page.slice(
        lookup
            .read(new PersonId(id), knownAt == null ? KnownAt.NOW : KnownAt.parse(knownAt), actor)
            .stream()
            .filter(span -> actor.scope().holdsState(span.state().name()))
            .toList());
  }
}
