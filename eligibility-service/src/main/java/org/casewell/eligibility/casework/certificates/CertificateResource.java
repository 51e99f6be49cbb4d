package org.casewell.eligibility.casework.certificates;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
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

/** Issues and shows certificates of creditable coverage. */
@Path("/v1/cases/{id}/certificates")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Certificates", description = "Proof of past or present full coverage.")
public class CertificateResource {
  @Schema(description = "Whom a certificate is for.")
  public record CertificateRequest(
      @NotNull @Schema(description = "The member's ref.", examples = "ana") String person) {}

  private final IssueCertificate issueCertificate;
  private final CertificateRepository certificates;

  CertificateResource(IssueCertificate issueCertificate, CertificateRepository certificates) {
    this.issueCertificate = issueCertificate;
    this.certificates = certificates;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Issue a certificate of creditable coverage",
      description = "It is mailed as a letter.")
  @APIResponse(
      responseCode = "201",
      description = "The certificate.",
      content = @Content(schema = @Schema(implementation = Certificate.class)))
  @APIResponse(
      responseCode = "422",
      description = "NO_CREDITABLE_COVERAGE: The person has had only limited coverage, or none.")
  public Response issueCertificate(@BeanParam RequestedCase target, CertificateRequest request) {
    return issueCertificate.request(target, request.person()).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's certificates, oldest first")
  public Page<Certificate> listCertificates(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return certificates.page(target.read("certificates.listed"), page);
  }
}
