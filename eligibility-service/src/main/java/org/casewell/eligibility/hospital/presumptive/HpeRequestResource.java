package org.casewell.eligibility.hospital.presumptive;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.hospital.register.HospitalRegister;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Nothing;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes by which hospitals report and read their presumptive approvals. */
@Path("/v1/hpe-requests")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.HOSPITAL, Roles.WORKER})
@Tag(
    name = "Presumptive eligibility",
    description =
        "Coverage that a hospital grants at the bedside. A hospital sees its own requests only.")
public class HpeRequestResource {
  private static final String EXAMPLE =
      """
      {"approvedOn": "2026-09-04", "address": {"line1": "7 Spruce Way", "city": "Anchorage", "state": "AK", "zip": "99503"},
       "people": [{"ref": "adult", "name": {"given": "Nora", "family": "Kade"}, "birthDate": "1985-02-14", "category": "PARENT_CARETAKER"}]}""";

  private final GrantPresumptiveCoverage grantPresumptiveCoverage;
  private final HpeRequestRepository requests;
  private final CareManagementHolds careManagement;
  private final HospitalRegister hospitals;
  private final Caller caller;

  HpeRequestResource(
      GrantPresumptiveCoverage grantPresumptiveCoverage,
      HpeRequestRepository requests,
      CareManagementHolds careManagement,
      HospitalRegister hospitals,
      Caller caller) {
    this.grantPresumptiveCoverage = grantPresumptiveCoverage;
    this.requests = requests;
    this.careManagement = careManagement;
    this.hospitals = hospitals;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.HOSPITAL)
  @Operation(
      summary = "Report an approval",
      description =
          "Covers each person from that day to the end of the next month, unless they are covered already. The coupons follow in notice-service, as the case's COUPON notice.")
  @APIResponse(
      responseCode = "201",
      description = "The request, with each person's period.",
      content = @Content(schema = @Schema(implementation = HpeRequest.class)))
  @APIResponse(
      responseCode = "422",
      description =
          "HOSPITAL_NOT_QUALIFIED: The token's hospital is not registered, or was not qualified on that day.")
  public Response reportApproval(
      @RequestBody(
              content =
                  @Content(
                      schema = @Schema(implementation = NewHpeRequest.class),
                      examples = @ExampleObject(name = "One adult", value = EXAMPLE)))
          NewHpeRequest request) {
    HpeRequest made =
        grantPresumptiveCoverage.grant(
            UUID.randomUUID(), hospitals.ofStaff(caller), request, caller.actor());
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/hpe-requests/" + made.id())
        .entity(made)
        .build();
  }

  @GET
  @RolesAllowed({Roles.HOSPITAL, Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{id}")
  @Operation(summary = "Read a request")
  public HpeRequest getHpeRequest(
      @PathParam("id") @Parameter(description = "The request.") UUID id) {
    return requests.read(
        id,
        caller.confinedToHospital(Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR),
        caller.actor());
  }

  @GET
  @RolesAllowed({Roles.HOSPITAL, Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List requests, newest first")
  public Page<HpeRequest> listHpeRequests(
      @QueryParam("hospitalId") @Parameter(description = "For a worker: only this hospital's.")
          @Nullable String hospitalId,
      @QueryParam("late")
          @Parameter(description = "Only those that were, or were not, reported late.")
          @Nullable Boolean late,
      @BeanParam PageRequest page) {
    String own = caller.confinedToHospital(Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR);
    return requests.list(own != null ? own : hospitalId, late, page, caller.actor());
  }

  @POST
  @Path("/{id}/coupon-release")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.WORKER)
  @Operation(summary = "Release coupons that were held for care management")
  @APIResponse(
      responseCode = "200",
      description = "The request.",
      content = @Content(schema = @Schema(implementation = HpeRequest.class)))
  @APIResponse(responseCode = "409", description = "NOT_HELD: None is held.")
  public Response releaseCoupons(
      @PathParam("id") @Parameter(description = "The request.") UUID id, Nothing body) {
    return Response.ok(careManagement.release(id, caller.actor())).build();
  }
}
