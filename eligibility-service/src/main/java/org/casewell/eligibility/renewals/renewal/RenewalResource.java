package org.casewell.eligibility.renewals.renewal;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Shows a case's renewals, sends packets and takes forms. */
@Path("/v1/cases/{id}")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(
    name = "Renewals",
    description =
        "Each person is renewed from data first. The daily run begins renewals and follows their deadlines.")
public class RenewalResource {
  @Schema(description = "A packet that a worker asks for.")
  public record NewPacket(
      @Size(min = 1, max = Application.MAX_PEOPLE)
          @Schema(description = "Refs of the people; everyone whose period is ending when omitted.")
          @Nullable List<String> people,
      @Schema(
              description =
                  "The day the form is due, within 150 days. The household always has the state's full time from the mailing.")
          @Nullable LocalDate dueOn) {}

  @Schema(description = "The renewals that an action was about, as they now stand.")
  public record RenewalResults(
      @Schema(description = "One for each person.") List<Renewal> renewals) {}

  private final ReceiveRenewalForm receiveRenewalForm;
  private final SendRenewalPacket sendRenewalPacket;
  private final RenewalRepository renewals;

  RenewalResource(
      ReceiveRenewalForm receiveRenewalForm,
      SendRenewalPacket sendRenewalPacket,
      RenewalRepository renewals) {
    this.receiveRenewalForm = receiveRenewalForm;
    this.sendRenewalPacket = sendRenewalPacket;
    this.renewals = renewals;
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/renewals")
  @Operation(summary = "List a case's renewals, oldest first")
  public Page<Renewal> listRenewals(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return renewals.page(target.read("renewals.listed"), page);
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/renewal-packets")
  @Operation(
      summary = "Send a packet now",
      description =
          "Whoever the data renews is renewed instead. A packet that is out is replaced, and its time starts again.")
  @APIResponse(
      responseCode = "200",
      description = "The renewals.",
      content = @Content(schema = @Schema(implementation = RenewalResults.class)))
  @APIResponse(responseCode = "409", description = "NOT_DUE: Nobody's period ends within 150 days.")
  public Response sendRenewalPacket(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewPacket packet) {
    return Response.ok(
            new RenewalResults(
                sendRenewalPacket.now(target, packet.people(), packet.dueOn(), ifMatch)))
        .build();
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/renewal-forms")
  @Operation(
      summary = "Take a returned form",
      description =
          "Records its facts and decides at once. A late one is decided for each month since coverage ended.")
  @APIResponse(
      responseCode = "200",
      description = "The renewals.",
      content = @Content(schema = @Schema(implementation = RenewalResults.class)))
  @APIResponse(responseCode = "409", description = "NO_PACKET_OUT: Nobody is waiting for a form.")
  @APIResponse(responseCode = "422", description = "TOO_LATE: The time for a late form has passed.")
  public Response takeRenewalForm(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, RenewalForm form) {
    return Response.ok(new RenewalResults(receiveRenewalForm.take(target, form, ifMatch))).build();
  }
}
