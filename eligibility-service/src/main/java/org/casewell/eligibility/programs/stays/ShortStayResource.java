package org.casewell.eligibility.programs.stays;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that open and list the paid days of short stays in a nursing facility. */
@Path("/v1/cases/{id}/short-stays")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(
    name = "Short stays",
    description = "Long-term-care stays of under 30 days, and Medicare's co-payment days.")
public class ShortStayResource {
  private final OpenShortStay openShortStay;
  private final ShortStayRepository stays;

  ShortStayResource(OpenShortStay openShortStay, ShortStayRepository stays) {
    this.openShortStay = openShortStay;
    this.stays = stays;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Open a span for a short stay",
      description =
          "Incomplete forms are refused with all that they lack. The facility gets a letter.")
  @APIResponse(
      responseCode = "201",
      description = "The span.",
      content = @Content(schema = @Schema(implementation = ShortStay.class)))
  @APIResponse(
      responseCode = "409",
      description = "STAYS_OVERLAP: A span is open for some of the days.")
  @APIResponse(
      responseCode = "422",
      description =
          "MANAGED_CARE: A plan pays. NOT_A_SHORT_STAY: It is too long, or has no co-payment day. NOT_COVERED: The member lacks coverage on a day.")
  public Response openShortStay(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, StayForms forms) {
    return openShortStay.open(target, forms, ifMatch).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's short stays, oldest first")
  public Page<ShortStay> listShortStays(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return stays.page(target.read("short-stays.listed"), page);
  }
}
