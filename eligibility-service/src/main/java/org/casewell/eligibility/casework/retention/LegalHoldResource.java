package org.casewell.eligibility.casework.retention;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that place, show and lift a case's legal hold. */
@Path("/v1/cases/{id}/legal-hold")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.SUPERVISOR, Roles.ADMIN})
@Tag(name = "Retention", description = "Deleting old cases, and holding those that must be kept.")
public class LegalHoldResource {
  /** A hold to place. */
  @Schema(description = "A hold to place.")
  public record NewLegalHold(
      @NotBlank
          @Size(max = 1000)
          @Schema(description = "Why the case must be kept.", examples = "Audit of 2024 claims")
          String reason) {}

  private final LegalHolds holds;

  LegalHoldResource(LegalHolds holds) {
    this.holds = holds;
  }

  @PUT
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Keep a case from being deleted")
  public LegalHold placeLegalHold(@BeanParam RequestedCase target, NewLegalHold hold) {
    return holds.place(target.id(), hold.reason(), target.actor());
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.ADMIN})
  @Operation(summary = "Read a case's legal hold")
  public LegalHold getLegalHold(@BeanParam RequestedCase target) {
    return holds.get(target.read("legal-hold.read").id());
  }

  @DELETE
  @Operation(summary = "Lift a case's legal hold")
  public void liftLegalHold(@BeanParam RequestedCase target) {
    holds.lift(target.id(), target.actor());
  }
}
