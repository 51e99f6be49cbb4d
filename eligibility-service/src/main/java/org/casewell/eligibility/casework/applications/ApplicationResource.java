package org.casewell.eligibility.casework.applications;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.DelayReason;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Denies, withdraws and reopens applications. */
@Path("/v1/cases/{id}")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Cases")
public class ApplicationResource {
  private static final String NOT_PENDING = "NOT_PENDING: The person has no waiting application.";

  @Schema(description = "An application that the household takes back.")
  public record Withdrawal(
      @Size(min = 1, max = Application.MAX_PEOPLE)
          @Schema(description = "Refs of the people; every waiting applicant when omitted.")
          @Nullable List<String> people) {}

  @Schema(description = "Why an application is late.")
  public record Delay(@NotNull @Schema(description = "The reason.") DelayReason reason) {}

  private final EndOrReopenApplication applications;

  ApplicationResource(EndOrReopenApplication applications) {
    this.applications = applications;
  }

  @POST
  @Path("/denials")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Deny an application",
      description = "For a reason that the facts do not show. A decision makes every other denial.")
  @APIResponse(
      responseCode = "201",
      description = "The denial.",
      content = @Content(schema = @Schema(implementation = Disposition.class)))
  @APIResponse(
      responseCode = "409",
      description = NOT_PENDING + " NOT_YET_TRIED: NOT_DISABLED needs an earlier decision.")
  @APIResponse(
      responseCode = "422",
      description = "NO_DEADLINE_MISSED: No mailed request has gone unanswered.")
  public Response denyApplication(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewDenial denial) {
    return applications.deny(target, denial, ifMatch).created();
  }

  @POST
  @Path("/withdrawals")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Withdraw an application", description = "A letter confirms it.")
  @APIResponse(
      responseCode = "201",
      description = "The withdrawal.",
      content = @Content(schema = @Schema(implementation = Disposition.class)))
  @APIResponse(responseCode = "409", description = NOT_PENDING)
  public Response withdrawApplication(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, Withdrawal withdrawal) {
    return applications.withdraw(target, withdrawal.people(), ifMatch).created();
  }

  @POST
  @Path("/reopenings")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Reopen a case",
      description =
          "Registers a new application on it after a break. Record what has changed, and then decide.")
  @APIResponse(
      responseCode = "201",
      description = "The case.",
      content = @Content(schema = @Schema(implementation = CaseView.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOT_REOPENABLE: The person is covered, waiting, dead or not applying.")
  public Response reopenCase(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, Reopening reopening) {
    return applications.reopen(target, reopening, ifMatch).created("/v1/cases/" + target.id());
  }

  @PUT
  @Path("/delay")
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Give the reason for a late decision")
  @APIResponse(
      responseCode = "200",
      description = "The case.",
      content = @Content(schema = @Schema(implementation = CaseView.class)))
  public Response explainDelay(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, Delay delay) {
    return applications.explainDelay(target, delay.reason(), ifMatch).ok();
  }
}
