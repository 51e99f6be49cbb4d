package org.casewell.eligibility.core.cases;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.Versioned;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Registers and shows cases. */
@Path("/v1/cases")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Cases", description = "Applications, and the households that made them.")
public class CaseResource {
  private static final String EXAMPLE =
      """
      {"state": "PA", "appliedOn": "2026-06-15",
       "address": {"line1": "12 Elm Street", "city": "Erie", "state": "PA", "zip": "16501"},
       "people": [
        {"ref": "ana", "name": {"given": "Ana", "family": "Reyes"}, "birthDate": "1990-04-02", "citizenship": "CITIZEN",
         "incomes": [{"type": "WAGES", "amount": 2705, "frequency": "MONTHLY"}], "tax": {"files": true, "claims": ["cleo"]}},
        {"ref": "cleo", "name": {"given": "Cleo", "family": "Reyes"}, "birthDate": "2021-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}""";

  private final RegisterCase registerCase;
  private final CaseRepository cases;
  private final Caller caller;

  CaseResource(RegisterCase registerCase, CaseRepository cases, Caller caller) {
    this.registerCase = registerCase;
    this.cases = cases;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Register an application",
      description = "The case is PENDING until it is decided.")
  @APIResponse(
      responseCode = "201",
      description = "The new case, with its ETag.",
      content = @Content(schema = @Schema(implementation = CaseView.class)))
  @APIResponse(
      responseCode = "422",
      description = "TOO_MANY_PEOPLE: The state allows fewer people on a case.")
  public Response registerCase(
      @RequestBody(
              content =
                  @Content(
                      schema = @Schema(implementation = NewCase.class),
                      examples =
                          @ExampleObject(name = "A mother and her daughter", value = EXAMPLE)))
          NewCase application) {
    Versioned<CaseView> file = registerCase.register(application, caller.actor());
    return file.created("/v1/cases/" + file.value().id());
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{id}")
  @Operation(summary = "Read a case")
  @APIResponse(
      responseCode = "200",
      description = "The case, with its ETag.",
      content = @Content(schema = @Schema(implementation = CaseView.class)))
  public Response getCase(@BeanParam RequestedCase target) {
    return cases.view(target.read("case.read"), target.actor().scope()).ok();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List cases, oldest first")
  public Page<CaseView> listCases(
      @QueryParam("caseNumber") @Parameter(description = "Only the case with this number.")
          @Nullable String caseNumber,
      @QueryParam("personId") @Parameter(description = "Only this person's cases.")
          @Nullable UUID personId,
      @QueryParam("status") @Parameter(description = "Only cases with this status.")
          @Nullable CaseStatus status,
      @QueryParam("worker") @Parameter(description = "Only this worker's cases.")
          @Nullable String worker,
      @BeanParam PageRequest page) {
    return cases.search(
        caseNumber, PersonId.ofNullable(personId), worker, status, page, caller.actor());
  }
}
