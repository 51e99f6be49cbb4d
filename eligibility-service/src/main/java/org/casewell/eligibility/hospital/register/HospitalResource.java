package org.casewell.eligibility.hospital.register;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that register, read and list hospitals. */
@Path("/v1/hospitals")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.ADMIN, Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
@Tag(name = "Hospitals", description = "The hospitals that may grant presumptive eligibility.")
public class HospitalResource {
  private final HospitalRegister hospitals;
  private final Caller caller;

  HospitalResource(HospitalRegister hospitals, Caller caller) {
    this.hospitals = hospitals;
    this.caller = caller;
  }

  @PUT
  @Path("/{id}")
  @RolesAllowed(Roles.ADMIN)
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Register a hospital, or replace its details",
      description = "Its earlier cases keep their office, unit and caseload.")
  @APIResponse(
      responseCode = "200",
      description = "The hospital, replaced.",
      content = @Content(schema = @Schema(implementation = Hospital.class)))
  @APIResponse(
      responseCode = "201",
      description = "The hospital, registered.",
      content = @Content(schema = @Schema(implementation = Hospital.class)))
  public Response putHospital(
      @PathParam("id") @Parameter(description = "The hospital.") String id,
      @BeanParam IfMatch ifMatch,
      HospitalDetails details) {
    return hospitals.put(id, details, ifMatch, caller.actor()).saved("/v1/hospitals/" + id);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a hospital")
  @APIResponse(
      responseCode = "200",
      description = "The hospital, with its ETag.",
      content = @Content(schema = @Schema(implementation = Hospital.class)))
  public Response getHospital(
      @PathParam("id") @Parameter(description = "The hospital.") String id) {
    return hospitals.find(id).orElseThrow(() -> Refusal.notFound("hospital")).ok();
  }

  @GET
  @Operation(summary = "List hospitals")
  public Page<Hospital> listHospitals(@BeanParam PageRequest page) {
    return hospitals.list(page);
  }
}
