package org.casewell.eligibility.deciding.requests;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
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

/** Asks a household for what is missing. */
@Path("/v1/cases/{id}/information-requests")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Requests for information", description = "What a household is asked for, and by when.")
public class InformationRequestResource {
  @Schema(description = "A later deadline.")
  public record RequestExtension(
      @NotNull @Schema(description = "The new last day to answer.") LocalDate dueOn) {}

  @Schema(description = "What a household says in place of proof.")
  public record RequestExplanation(
      @NotBlank
          @Size(max = 2000)
          @Schema(
              description = "Its reasonable explanation.",
              examples = "The overtime ended in May.")
          String explanation) {}

  private final RequestInformation requestInformation;
  private final InformationRequestRepository requests;

  InformationRequestResource(
      RequestInformation requestInformation, InformationRequestRepository requests) {
    this.requestInformation = requestInformation;
    this.requests = requests;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Ask for information",
      description =
          "Writes to the household. An application stays pending meanwhile, and coverage goes on.")
  @APIResponse(
      responseCode = "201",
      description = "The request.",
      content = @Content(schema = @Schema(implementation = InformationRequest.class)))
  @APIResponse(
      responseCode = "422",
      description = "NOT_NEEDED: Resources were asked of people who have no resource test.")
  public Response requestInformation(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewRequest request) {
    return requestInformation.ask(target, request, ifMatch).created("information-requests");
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's requests, oldest first")
  public Page<InformationRequest> listInformationRequests(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return requests.page(target.read("requests.listed"), page);
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{requestId}")
  @Operation(summary = "Read a request")
  public InformationRequest getInformationRequest(
      @BeanParam RequestedCase target,
      @PathParam("requestId") @Parameter(description = "The request.") UUID requestId) {
    return requests.get(target.read("request.read"), requestId);
  }

  @POST
  @Path("/{requestId}/answer")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Record that a request was answered",
      description = "New facts are recorded as a change.")
  @APIResponse(
      responseCode = "200",
      description = "The request, ANSWERED.",
      content = @Content(schema = @Schema(implementation = InformationRequest.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_ANSWERED: It was answered before.")
  public Response answerInformationRequest(
      @BeanParam RequestedCase target,
      @PathParam("requestId") @Parameter(description = "The request.") UUID requestId,
      Nothing body) {
    return Response.ok(requestInformation.answer(target, requestId, null)).build();
  }

  @POST
  @Path("/{requestId}/explanation")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Record that a request was answered with an explanation",
      description = "The explanation is taken in place of proof: 42 CFR 435.952(c)(2).")
  @APIResponse(
      responseCode = "200",
      description = "The request, ANSWERED.",
      content = @Content(schema = @Schema(implementation = InformationRequest.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_ANSWERED: It was answered before.")
  public Response explainInformationRequest(
      @BeanParam RequestedCase target,
      @PathParam("requestId") @Parameter(description = "The request.") UUID requestId,
      RequestExplanation answer) {
    return Response.ok(requestInformation.answer(target, requestId, answer.explanation())).build();
  }

  @POST
  @Path("/{requestId}/extension")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Give more time to answer")
  @APIResponse(
      responseCode = "200",
      description = "The request.",
      content = @Content(schema = @Schema(implementation = InformationRequest.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_ANSWERED: It was answered before.")
  @APIResponse(
      responseCode = "422",
      description = "NOT_EXTENDABLE: It is a citizen's reasonable opportunity period.")
  public Response extendInformationRequest(
      @BeanParam RequestedCase target,
      @PathParam("requestId") @Parameter(description = "The request.") UUID requestId,
      RequestExtension extension) {
    return Response.ok(requestInformation.extend(target, requestId, extension.dueOn())).build();
  }
}
