package org.casewell.eligibility.exchange.inquiry;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.smallrye.common.annotation.NonBlocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import org.casewell.eligibility.core.policy.EngineRefusals;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.platform.access.Roles;
import org.casewell.platform.openapi.Conventions;
import org.casewell.rules.Determination;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Runs the engine on facts that a client sends, and stores nothing. */
@Path("/v1/determinations")
@RolesAllowed({Roles.WORKER, Roles.INTEGRATOR, Roles.HOSPITAL})
@Tag(name = "Determinations", description = "Who would qualify, and why. Nothing is stored.")
public class DeterminationResource {
  private static final String NDJSON = "application/x-ndjson";
  private static final String TRACE = "Send false to leave the trace out.";
  private static final String EXAMPLE =
      """
      {"state": "PA", "date": "2026-06-15", "people": [\
      {"ref": "ana", "birthDate": "1990-04-02", "citizenship": "CITIZEN", \
      "incomes": [{"type": "WAGES", "amount": 2705, "frequency": "MONTHLY"}], \
      "tax": {"files": true, "claims": ["cleo"]}}, \
      {"ref": "cleo", "birthDate": "2021-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}""";

  private final PolicyEngines engines;
  private final DetermineInBatch batch;

  DeterminationResource(PolicyEngines engines, DetermineInBatch batch) {
    this.engines = engines;
    this.batch = batch;
  }

  @POST
  @NonBlocking
  @Consumes(APPLICATION_JSON)
  @Produces(APPLICATION_JSON)
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  @Operation(
      summary = "Decide a household",
      description =
          "Each applicant is decided alone, against every group of Medicaid and then of CHIP.")
  @APIResponse(responseCode = "200", description = "One result for each applicant.")
  @APIResponse(responseCode = "422", description = EngineRefusals.NO_POLICY)
  // On the method, because Quarkus parses a parameter's annotations anew for each request.
  @Parameter(name = "trace", in = ParameterIn.QUERY, description = TRACE)
  @RequestBody(
      content =
          @Content(
              schema = @Schema(implementation = Application.class),
              examples = @ExampleObject(name = "A mother and her daughter", value = EXAMPLE)))
  public Determination determine(
      @QueryParam("trace") @Nullable Boolean trace, Application application) {
    return decide(application, trace);
  }

  @POST
  @Path("/batch")
  @Consumes(NDJSON)
  @Produces(NDJSON)
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  @Operation(
      summary = "Decide many households",
      description =
          "One request a line in, one answer a line out, in order and as they are ready. A bad line gets a problem document with its line number, and the rest go on. Blank lines get no answer. A line may be 1 MB and the body 1 GB.")
  @APIResponse(
      responseCode = "200",
      description = "A line for each request.",
      content =
          @Content(schema = @Schema(anyOf = {Determination.class, DetermineInBatch.BadLine.class})))
  public StreamingOutput determineBatch(
      @QueryParam("trace") @Parameter(description = TRACE) @Nullable Boolean trace,
      @RequestBody(
              description = "One Application a line, in UTF-8.",
              content = @Content(schema = @Schema(type = SchemaType.STRING), example = EXAMPLE))
          InputStream requests) {
    return answers -> batch.run(requests, answers, application -> decide(application, trace));
  }

  private Determination decide(Application application, @Nullable Boolean trace) {
    Determination determination = engines.current().decide(application);
    return trace == null || trace ? determination : determination.withoutTraces();
  }
}
