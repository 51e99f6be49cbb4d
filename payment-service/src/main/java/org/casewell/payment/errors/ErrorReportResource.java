package org.casewell.payment.errors;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.casewell.payment.ledger.HideOtherCounties;
import org.casewell.payment.ledger.Payment;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvWriter;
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
import org.jspecify.annotations.Nullable;

/** The route that gives the daily error report as JSON, CSV or PDF. */
@Path("/v1/error-report")
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(name = "Error report", description = "Payments that were entered and did not go through.")
public class ErrorReportResource {
  private static final String PDF = "application/pdf";

  private final BuildErrorReport buildReport;
  private final ErrorReportPdf pdf;
  private final HideOtherCounties hide;
  private final Caller caller;

  ErrorReportResource(
      BuildErrorReport buildReport, ErrorReportPdf pdf, HideOtherCounties hide, Caller caller) {
    this.hide = hide;
    this.buildReport = buildReport;
    this.pdf = pdf;
    this.caller = caller;
  }

  /** The JSON form, named for the OpenAPI document. */
  @Schema(description = "One page of the error report.")
  public record ErrorPage(
      @Schema(description = "The day reported on.") LocalDate date,
      @Schema(description = "The payments, by county and then by worker.") List<Payment> items,
      @Schema(description = "The cursor of the next page; null on the last.", nullable = true)
          @Nullable String next) {}

  @GET
  @Produces({APPLICATION_JSON, CsvWriter.MEDIA_TYPE, PDF})
  @Operation(
      summary = "Get a day's error report",
      description =
          "Payments rejected at entry or errored off overnight, sorted by county and worker. By Accept: pages of JSON, or the whole as CSV or PDF.")
  @APIResponse(
      responseCode = "200",
      description = "The report.",
      content = {
        @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = ErrorPage.class)),
        @Content(mediaType = CsvWriter.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING)),
        @Content(mediaType = PDF, schema = @Schema(type = SchemaType.STRING, format = "binary"))
      })
  @APIResponse(
      responseCode = "422",
      description = "REPORT_TOO_LONG: A PDF holds 2,000 payments at most.")
  public Response getErrorReport(
      @QueryParam("date") @Parameter(description = "The day; today when omitted.")
          @Nullable LocalDate date,
      @QueryParam("area") @Parameter(description = "Only this area's counties.")
          @Nullable String area,
      @QueryParam("county") @Parameter(description = "Only this county.") @Nullable String county,
      @QueryParam("worker") @Parameter(description = "Only this worker.") @Nullable String worker,
      @BeanParam PageRequest page,
      @Context HttpHeaders headers) {
    Actor actor = caller.actor();
    var scope = new ErrorReportScope(date != null ? date : actor.today(), area, county, worker);
    String form = Accept.choose(headers, List.of(APPLICATION_JSON, CsvWriter.MEDIA_TYPE, PDF));
    if (form.equals(APPLICATION_JSON)) {
      Page<Payment> found = hide.in(buildReport.page(scope, page, actor));
      return Response.ok(new ErrorPage(scope.date(), found.items(), found.next()), APPLICATION_JSON)
          .build();
    }
    Consumer<Consumer<Payment>> whole = buildReport.open(scope, actor);
    return form.equals(PDF)
        ? Response.ok(pdf.print(scope, whole), PDF).build()
        : CsvWriter.download(
            "errors-" + scope.date(), out -> BuildErrorReport.writeCsv(whole, out));
  }
}
