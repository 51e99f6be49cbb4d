package org.casewell.eligibility.renewals.evidence;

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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Takes evidence about one case's members. */
@Path("/v1/cases/{id}/evidence")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(
    name = "Evidence",
    description =
        "What data sources say. Renewals use it, and the household is asked before it counts against anyone.")
public class EvidenceResource {
  private final ReceiveEvidence receiveEvidence;
  private final EvidenceRepository stored;

  EvidenceResource(ReceiveEvidence receiveEvidence, EvidenceRepository stored) {
    this.receiveEvidence = receiveEvidence;
    this.stored = stored;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "File evidence",
      description = "The same report again gives the first one's record.")
  @APIResponse(
      responseCode = "201",
      description = "The evidence.",
      content = @Content(schema = @Schema(implementation = Evidence.class)))
  public Response fileEvidence(@BeanParam RequestedCase target, NewEvidence evidence) {
    return receiveEvidence.receive(target, evidence).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's evidence, in the order it arrived")
  public Page<Evidence> listEvidence(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return stored.page(target.read("evidence.listed"), page);
  }
}
