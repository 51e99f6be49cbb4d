package org.casewell.eligibility.exchange.caseload;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that import and export a state's caseload as CSV. */
@Path("/v1/caseload")
@RolesAllowed(Roles.ADMIN)
@Tag(name = "Moving in", description = "An existing caseload, as CSV.")
public class CaseloadResource {
  private final ImportCaseload importCaseload;
  private final ExportCaseload exportCaseload;
  private final Caller caller;

  CaseloadResource(ImportCaseload importCaseload, ExportCaseload exportCaseload, Caller caller) {
    this.importCaseload = importCaseload;
    this.exportCaseload = exportCaseload;
    this.caller = caller;
  }

  @POST
  @Path("/imports")
  @Idempotent
  @CommitsInParts
  @Consumes(CsvWriter.MEDIA_TYPE)
  @Produces(APPLICATION_JSON)
  @Operation(
      summary = "Import cases, people, coverage and review dates",
      description =
          "A row is a person on a case with one run of coverage. Nothing is decided and no letter is sent. Sending a file again adds nothing. A file may have 10,000 rows.")
  @APIResponse(
      responseCode = "200",
      description = "A result for each row.",
      content = @Content(schema = @Schema(implementation = CaseloadResult.class)))
  public Response importCaseload(
      @QueryParam("dryRun")
          @Parameter(description = "Send true to get the results and store nothing.")
          @Nullable Boolean dryRun,
      @RequestBody(
              description = "The file, as a spreadsheet saves it.",
              content = @Content(schema = @Schema(type = SchemaType.STRING)))
          CsvFile file) {
    return Response.ok(importCaseload.run(file, Objects.equals(dryRun, true), caller.actor()))
        .build();
  }

  @GET
  @Produces(CsvWriter.MEDIA_TYPE)
  @Operation(
      summary = "Export a state's caseload",
      description = "In the form that an import reads, without Social Security numbers.")
  @APIResponse(
      responseCode = "200",
      description = "The file.",
      content = @Content(schema = @Schema(type = SchemaType.STRING)))
  public Response exportCaseload(
      @QueryParam("state") @Parameter(description = "The state.", required = true)
          @Nullable State state) {
    if (state == null) {
      throw Refusal.invalid("state", "is required");
    }
    Actor actor = caller.actor();
    return CsvWriter.download("caseload-" + state, out -> exportCaseload.write(state, out, actor));
  }
}
