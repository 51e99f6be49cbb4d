package org.casewell.eligibility.renewals.renewal;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.input.Accept;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The monthly renewal figures. */
@Path("/v1/renewal-reports/{state}/{month}")
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.ADMIN})
@Tag(name = "Renewals")
public class RenewalReportResource {
  private final RenewalReportQuery reports;
  private final Caller caller;

  RenewalReportResource(RenewalReportQuery reports, Caller caller) {
    this.caller = caller;
    this.reports = reports;
  }

  @GET
  @Produces({APPLICATION_JSON, CsvWriter.MEDIA_TYPE})
  @Operation(summary = "Count a month's renewals", description = "As JSON or CSV, by Accept.")
  @APIResponse(
      responseCode = "200",
      description = "The figures.",
      content = {
        @Content(
            mediaType = APPLICATION_JSON,
            schema = @Schema(implementation = RenewalReport.class)),
        @Content(mediaType = CsvWriter.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING))
      })
  public Response getRenewalReport(
      @PathParam("state") @Parameter(description = "The state.") State state,
      @PathParam("month") @Parameter(description = "The month in which the periods end.")
          YearMonth month,
      @Context HttpHeaders headers) {
    RenewalReport report = reports.of(state, month, caller.actor().scope());
    if (Accept.choose(headers, List.of(APPLICATION_JSON, CsvWriter.MEDIA_TYPE))
        .equals(APPLICATION_JSON)) {
      return Response.ok(report, APPLICATION_JSON).build();
    }
    return CsvWriter.download(
        "renewals-" + state + "-" + month,
        out -> {
          try (var csv =
              new CsvWriter(
                  out,
                  "state",
                  "month",
                  "due",
                  "renewedExParte",
                  "renewedByForm",
                  "closedIneligible",
                  "closedProcedural",
                  "closedOtherwise",
                  "pending")) {
            csv.row(
                state,
                month,
                report.due(),
                report.renewedExParte(),
                report.renewedByForm(),
                report.closedIneligible(),
                report.closedProcedural(),
                report.closedOtherwise(),
                report.pending());
          }
        });
  }
}
