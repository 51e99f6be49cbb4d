package org.casewell.eligibility.programs.ssi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that take Social Security's changes to people on SSI, one at a time or as a file. */
@Path("/v1/ssi-changes")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.WORKER, Roles.INTEGRATOR})
@Tag(name = "SSI changes", description = "What Social Security reports of people on SSI.")
public class SsiResource {
  private final ApplySsiChange changes;
  private final ImportSsiChanges feed;
  private final Caller caller;

  SsiResource(ApplySsiChange changes, ImportSsiChanges feed, Caller caller) {
    this.changes = changes;
    this.feed = feed;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Act on a change of SSI",
      description =
          "A new recipient is enrolled in a section 1634 state. Coverage goes on when SSI ends. Sending a change again does nothing more.")
  @APIResponse(
      responseCode = "200",
      description = "What was done.",
      content = @Content(schema = @Schema(implementation = SsiResult.class)))
  public Response applySsiChange(SsiChange change) {
    return Response.ok(changes.apply(change, caller.actor())).build();
  }

  @POST
  @Path("/imports")
  @Idempotent
  @CommitsInParts
  @Consumes(CsvWriter.MEDIA_TYPE)
  @Operation(
      summary = "Act on a file of SSI changes",
      description =
          "The header has a change's field names, with a name and an address in their parts, and event may also be C01, T01 or N01. A file may have 10,000 rows.")
  @APIResponse(
      responseCode = "200",
      description = "A result for each row.",
      content = @Content(schema = @Schema(implementation = SsiFeedResult.class)))
  public Response importSsiChanges(
      @RequestBody(
              description = "The file, as a spreadsheet saves it.",
              content =
                  @Content(
                      schema = @Schema(type = SchemaType.STRING),
                      example =
                          "stateId,event,effectiveOn,socialSecurity\nS100000017,N01,2026-04-01,1400\n"))
          CsvFile file) {
    return Response.ok(feed.apply(file, caller.actor())).build();
  }
}
