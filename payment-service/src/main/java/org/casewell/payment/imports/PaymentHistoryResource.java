package org.casewell.payment.imports;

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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that import and export paid payments, for moving from or to another system. */
@Path("/v1/payment-history")
@RolesAllowed(Roles.ADMIN)
@Tag(name = "Moving in", description = "What another system has paid, as CSV.")
public class PaymentHistoryResource {
  private final ImportPaymentHistory importHistory;
  private final ExportPaymentHistory exportHistory;
  private final Caller caller;

  PaymentHistoryResource(
      ImportPaymentHistory importHistory, ExportPaymentHistory exportHistory, Caller caller) {
    this.importHistory = importHistory;
    this.exportHistory = exportHistory;
    this.caller = caller;
  }

  @POST
  @Path("/imports")
  @Idempotent
  @CommitsInParts
  @Consumes(CsvWriter.MEDIA_TYPE)
  @Produces(APPLICATION_JSON)
  @Operation(
      summary = "Import payments that have been paid",
      description =
          "The columns are those of a payment import. Each is stored as PAID with no edit, counts against the caps, and goes on no remittance. Sending a file again adds nothing.")
  @APIResponse(
      responseCode = "200",
      description = "A result for each row.",
      content = @Content(schema = @Schema(implementation = ImportResult.class)))
  public Response importPaymentHistory(
      @QueryParam("dryRun")
          @Parameter(description = "Send true to get the results and store nothing.")
          @Nullable Boolean dryRun,
      @RequestBody(
              description = "The file, as a spreadsheet saves it.",
              content = @Content(schema = @Schema(type = SchemaType.STRING)))
          CsvFile file) {
    return Response.ok(importHistory.run(file, Objects.equals(dryRun, true), caller.actor()))
        .build();
  }

  @GET
  @Produces(CsvWriter.MEDIA_TYPE)
  @Operation(
      summary = "Export the paid payments",
      description = "In the form that an import reads, each with its paid adjustments added in.")
  @APIResponse(
      responseCode = "200",
      description = "The file.",
      content = @Content(schema = @Schema(type = SchemaType.STRING)))
  public Response exportPaymentHistory() {
    Actor actor = caller.actor();
    return CsvWriter.download("payment-history", out -> exportHistory.writeTo(out, actor));
  }
}
