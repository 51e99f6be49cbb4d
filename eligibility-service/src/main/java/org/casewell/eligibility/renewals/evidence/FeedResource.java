package org.casewell.eligibility.renewals.evidence;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.JsonLines;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Takes files of evidence. */
@Path("/v1/evidence/imports")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.WORKER, Roles.INTEGRATOR})
@Tag(name = "Evidence")
public class FeedResource {
  private final ImportEvidence importEvidence;
  private final Caller caller;

  FeedResource(ImportEvidence importEvidence, Caller caller) {
    this.importEvidence = importEvidence;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @CommitsInParts
  @Consumes({CsvWriter.MEDIA_TYPE, JsonLines.MEDIA_TYPE})
  @Operation(
      summary = "File a feed of evidence",
      description =
          "Each row goes on every case that its person is on. A CSV header has the fields of a line, with line1, line2, city, state and zip for an address. A file may have 32 MB and 150,000 rows, and is safe to send again.")
  @APIResponse(
      responseCode = "200",
      description = "A result for each row.",
      content = @Content(schema = @Schema(implementation = FeedResult.class)))
  public Response importEvidence(
      @Context HttpHeaders headers,
      @RequestBody(
              description = "CSV as a spreadsheet saves it, or one JSON object a line.",
              content = {
                @Content(
                    mediaType = CsvWriter.MEDIA_TYPE,
                    schema = @Schema(type = SchemaType.STRING),
                    example =
                        "stateId,kind,source,asOf,monthlyAmount\nS100000017,INCOME,State wage file,2026-08-15,2525\n"),
                @Content(
                    mediaType = JsonLines.MEDIA_TYPE,
                    schema = @Schema(implementation = FeedLine.class))
              })
          CsvFile file) {
    boolean json =
        headers.getMediaType() != null
            && headers.getMediaType().isCompatible(MediaType.valueOf(JsonLines.MEDIA_TYPE));
    return Response.ok(
            json
                ? importEvidence.fromJsonLines(new JsonLines(file.content()), caller.actor())
                : importEvidence.fromCsv(file, caller.actor()))
        .build();
  }
}
