package org.casewell.eligibility.programs.food;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Nothing;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that decide, change and end a case's food assistance. */
@Path("/v1/cases/{id}/food-assistance")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Food assistance")
public class CertificationResource {
  private final DecideFoodApplication applications;
  private final CertificationRepository certifications;

  CertificationResource(
      DecideFoodApplication applications, CertificationRepository certifications) {
    this.applications = applications;
    this.certifications = certifications;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Decide an application for food assistance",
      description =
          "An approval issues the months that have begun. In a certification's last two months, this is its renewal. A change of the members' facts recomputes the budget by itself.")
  @APIResponse(
      responseCode = "201",
      description = "The certification, approved or not.",
      content = @Content(schema = @Schema(implementation = Certification.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "ALREADY_CERTIFIED: The case has more than two months left. IN_ANOTHER_HOUSEHOLD: A member gets food assistance on another case.")
  @APIResponse(
      responseCode = "422",
      description =
          "NO_POLICY: The tables lack this state or fiscal year. CITIZENSHIP_NEEDED: A member's is not on the case.")
  public Response applyForFood(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, FoodRequest request) {
    return applications.apply(target, request, ifMatch).created("food-assistance");
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's food certifications, oldest first")
  public Page<Certification> listFoodCertifications(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return certifications.page(target.read("food.listed"), page);
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{certificationId}")
  @Operation(summary = "Read a food certification")
  public Certification getFoodCertification(
      @BeanParam RequestedCase target,
      @PathParam("certificationId") @Parameter(description = "The certification.")
          UUID certificationId) {
    return certifications.get(target.read("food.read"), certificationId);
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/{certificationId}/changes")
  @Operation(
      summary = "Change a certification's details",
      description = "More holds from next month. Less waits for its letter to be mailed.")
  @APIResponse(
      responseCode = "200",
      description = "The certification.",
      content = @Content(schema = @Schema(implementation = Certification.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "NOT_CERTIFIED: It was denied or has ended. IN_ANOTHER_HOUSEHOLD: A member gets food assistance on another case.")
  @APIResponse(
      responseCode = "422",
      description =
          "NO_POLICY: The tables lack next month's fiscal year. CITIZENSHIP_NEEDED: A member's is not on the case.")
  public Response changeFoodDetails(
      @BeanParam RequestedCase target,
      @PathParam("certificationId") @Parameter(description = "The certification.")
          UUID certificationId,
      @BeanParam IfMatch ifMatch,
      FoodRequest request) {
    return Response.ok(applications.change(target, certificationId, request, ifMatch)).build();
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/{certificationId}/ending")
  @Operation(
      summary = "End food assistance at the household's request",
      description = "This month is its last.")
  @APIResponse(
      responseCode = "200",
      description = "The certification.",
      content = @Content(schema = @Schema(implementation = Certification.class)))
  @APIResponse(responseCode = "409", description = "NOT_CERTIFIED: It was denied or has ended.")
  public Response endFoodAssistance(
      @BeanParam RequestedCase target,
      @PathParam("certificationId") @Parameter(description = "The certification.")
          UUID certificationId,
      Nothing nothing) {
    return Response.ok(applications.end(target, certificationId)).build();
  }
}
