package org.casewell.payment.imports;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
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

/** The route that enters payments from a spreadsheet. */
@Path("/v1/payments/imports")
@Tag(name = "Payments")
public class PaymentImportResource {
  private final ImportPayments importPayments;
  private final Caller caller;

  PaymentImportResource(ImportPayments importPayments, Caller caller) {
    this.importPayments = importPayments;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @CommitsInParts
  @RolesAllowed(Roles.WORKER)
  @Consumes(CsvWriter.MEDIA_TYPE)
  @Produces(APPLICATION_JSON)
  @Operation(
      summary = "Import payments from CSV",
      description =
          "The header has a payment's field names. Rows are judged in order, each under every edit. Sending a file again pays nothing twice. A file may be 32 MB and 150,000 rows.")
  @APIResponse(
      responseCode = "200",
      description = "A result for each row.",
      content = @Content(schema = @Schema(implementation = ImportResult.class)))
  public Response importPayments(
      @QueryParam("dryRun")
          @Parameter(description = "Send true to get the results and store nothing.")
          @Nullable Boolean dryRun,
      @RequestBody(
              description = "The file, as a spreadsheet saves it.",
              content =
                  @Content(
                      schema = @Schema(type = SchemaType.STRING),
                      example =
                          "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount\n00417253,000816402,AC,CLTH,2026-04,1,80.00\n"))
          CsvFile file) {
    return Response.ok(importPayments.run(file, Objects.equals(dryRun, true), caller.actor()))
        .build();
  }
}
