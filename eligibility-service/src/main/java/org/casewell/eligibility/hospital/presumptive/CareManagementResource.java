package org.casewell.eligibility.hospital.presumptive;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The route that records the days on which a person is in a state's care management program. */
@Path("/v1/people/{id}/care-management")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Presumptive eligibility")
public class CareManagementResource {
  @Schema(description = "A care management period.")
  public record CarePeriod(
      @NotNull @Schema(description = "The state whose program it is.") State state,
      @NotNull @Schema(description = "Its first day.") LocalDate start,
      @Schema(
              description =
                  "Its last day; twelve months on when omitted. Give an earlier one to pull it back.",
              nullable = true)
          @Nullable LocalDate end) {}

  private final CareManagementHolds careManagement;
  private final Caller caller;

  CareManagementResource(CareManagementHolds careManagement, Caller caller) {
    this.careManagement = careManagement;
    this.caller = caller;
  }

  @PUT
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Set a person's care management period",
      description =
          "The coupons of a presumptive period that is approved with a day in it are held until a worker releases it.")
  public CarePeriod setCareManagement(
      @PathParam("id") @Parameter(description = "The person.") UUID id, CarePeriod period) {
    return careManagement.set(new PersonId(id), period, caller.actor());
  }
}
