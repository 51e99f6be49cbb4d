package org.casewell.eligibility.hospital.presumptive;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Shows a hospital's figures, to the agency and to that hospital. */
@Path("/v1/hospitals/{id}/report")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.HOSPITAL, Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.ADMIN})
@Tag(name = "Hospitals")
public class HospitalReportResource {
  private final HospitalReportQuery reports;
  private final Caller caller;

  HospitalReportResource(HospitalReportQuery reports, Caller caller) {
    this.reports = reports;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "Count how many of a hospital's people applied, and were approved")
  public HospitalReport getHospitalReport(
      @PathParam("id") @Parameter(description = "The hospital.") String id,
      @QueryParam("from") @Parameter(description = "Only approvals from this day.")
          @Nullable LocalDate from,
      @QueryParam("through") @Parameter(description = "Only approvals through this day.")
          @Nullable LocalDate through) {
    String own =
        caller.confinedToHospital(Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.ADMIN);
    if (own != null && !own.equals(id)) {
      throw Refusal.notFound("hospital");
    }
    return reports.of(id, from, through, caller.actor().scope());
  }
}
