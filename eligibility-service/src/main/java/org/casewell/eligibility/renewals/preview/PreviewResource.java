package org.casewell.eligibility.renewals.preview;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Accept;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Tries the caseload against a future day or proposed tables. */
@Path("/v1/previews")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.SUPERVISOR, Roles.ADMIN})
@Tag(
    name = "Previews",
    description =
        "Who would gain, lose or move on a future day or under proposed tables. No case changes.")
public class PreviewResource {
  private final RunPreview runPreview;
  private final PreviewRepository previews;
  private final Caller caller;

  PreviewResource(RunPreview runPreview, PreviewRepository previews, Caller caller) {
    this.runPreview = runPreview;
    this.previews = previews;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Start a preview", description = "It is kept for 90 days.")
  @APIResponse(
      responseCode = "201",
      description = "The preview.",
      content = @Content(schema = @Schema(implementation = Preview.class)))
  public Response startPreview(NewPreview asked) {
    Preview preview = runPreview.start(asked, caller.actor());
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/previews/" + preview.id())
        .entity(preview)
        .build();
  }

  @GET
  @Operation(summary = "List previews, oldest first")
  public Page<Preview> listPreviews(@BeanParam PageRequest page) {
    return previews.list(caller.actor().scope(), page);
  }

  @GET
  @Path("/{id}")
  @Produces({APPLICATION_JSON, CsvWriter.MEDIA_TYPE})
  @Operation(
      summary = "Read a preview",
      description =
          "By Accept: its totals so far as JSON, or as CSV a row for each person who would not stay as they are.")
  @APIResponse(
      responseCode = "200",
      description = "The preview.",
      content = {
        @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Preview.class)),
        @Content(mediaType = CsvWriter.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING))
      })
  @APIResponse(
      responseCode = "409",
      description = "STILL_RUNNING: The CSV is given once the preview has finished.")
  public Response getPreview(
      @PathParam("id") @Parameter(description = "The preview.") UUID id,
      @Context HttpHeaders headers) {
    Preview preview = previews.get(id, caller.actor().scope());
    if (Accept.choose(headers, List.of(APPLICATION_JSON, CsvWriter.MEDIA_TYPE))
        .equals(APPLICATION_JSON)) {
      return Response.ok(preview, APPLICATION_JSON).build();
    }
    runPreview.openRows(preview, caller.actor());
    return CsvWriter.download(
        "preview-" + id,
        out -> {
          try (var csv =
              new CsvWriter(
                  out,
                  "caseNumber",
                  "stateId",
                  "effect",
                  "before",
                  "after",
                  "reason",
                  "explanation")) {
            previews.forEachRow(
                id,
                row ->
                    csv.row(
                        row.caseNumber(),
                        row.stateId(),
                        row.effect(),
                        row.before(),
                        row.after(),
                        row.reason(),
                        row.explanation()));
          }
        });
  }
}
