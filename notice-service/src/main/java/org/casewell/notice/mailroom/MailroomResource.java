package org.casewell.notice.mailroom;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.events.Address;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeId;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Nothing;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that print, mail, return, resend, withdraw or release one letter. */
@Path("/v1/notices/{id}")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.MAILROOM)
@Tag(name = "Notices")
public class MailroomResource {
  /** The mailroom's report. */
  @Schema(description = "The mailroom's report.")
  public record Mailing(
      @NotNull
          @Schema(
              description =
                  "The day it went into the mail: not before it was written, and not after today.",
              examples = "2026-06-16")
          LocalDate mailedOn) {}

  /** Mail that has come back. */
  @Schema(description = "Mail that has come back.")
  public record Return(
      @NotNull @Schema(description = "The day it came back.") LocalDate returnedOn,
      @Valid @Schema(description = "The address on the post office's label, if any.")
          @Nullable Address forwardingAddress) {}

  /** Where a letter goes this time. */
  @Schema(description = "Where a letter goes this time.")
  public record Resending(
      @Valid
          @Schema(
              description =
                  "Another address; the same when omitted. The mailroom may give only the notice's forwardingAddress.")
          @Nullable Address address) {}

  private final PrepareLetter prepareLetter;
  private final RecordMailing recordMailing;
  private final Caller caller;

  MailroomResource(PrepareLetter prepareLetter, RecordMailing recordMailing, Caller caller) {
    this.prepareLetter = prepareLetter;
    this.recordMailing = recordMailing;
    this.caller = caller;
  }

  @POST
  @Path("/printing")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Date a notice afresh for printing",
      description =
          "Its deadlines and any last covered day move with its date. Then read it as PDF.")
  @APIResponse(
      responseCode = "200",
      description = "The notice, dated today.",
      content = @Content(schema = @Schema(implementation = Notice.class)))
  @APIResponse(responseCode = "409", description = "NOT_READY: It is not READY, or is in a batch.")
  public Response printNotice(
      @PathParam("id") @Parameter(description = "The notice.") UUID id, Nothing body) {
    return Response.ok(prepareLetter.print(new NoticeId(id), caller.actor())).build();
  }

  @POST
  @Path("/mailing")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Report that a notice was mailed",
      description =
          "This fixes a closure's last covered day. If that is later than the letter says, a correction is written.")
  @APIResponse(
      responseCode = "200",
      description = "The notice, MAILED.",
      content = @Content(schema = @Schema(implementation = Notice.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "ALREADY_MAILED: It was reported as mailed on another day. HELD: It is unfit to mail.")
  public Response reportMailing(
      @PathParam("id") @Parameter(description = "The notice.") UUID id, Mailing mailing) {
    return Response.ok(recordMailing.mailed(new NoticeId(id), mailing.mailedOn(), caller.actor()))
        .build();
  }

  @POST
  @Path("/return")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Report that a notice came back",
      description = "The case's worker gets a task, and a closure that it announced is held.")
  @APIResponse(
      responseCode = "200",
      description = "The notice, RETURNED.",
      content = @Content(schema = @Schema(implementation = Notice.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOT_MAILED: It has not been mailed, or came back on another day.")
  public Response reportReturn(
      @PathParam("id") @Parameter(description = "The notice.") UUID id, Return returned) {
    return Response.ok(
            recordMailing.returned(
                new NoticeId(id),
                returned.returnedOn(),
                returned.forwardingAddress(),
                caller.actor()))
        .build();
  }

  @POST
  @Path("/resending")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed({Roles.WORKER, Roles.MAILROOM})
  @Operation(
      summary = "Write a mailed notice again",
      description = "As a new notice, under today's date. The case is told.")
  @APIResponse(
      responseCode = "201",
      description = "The new notice.",
      content = @Content(schema = @Schema(implementation = Notice.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOT_RESENDABLE: It has not been mailed, or it is a closure's.")
  public Response resendNotice(
      @PathParam("id") @Parameter(description = "The notice.") UUID id, Resending resending) {
    Notice notice =
        prepareLetter.resend(
            new NoticeId(id), resending.address(), caller.hasRole(Roles.WORKER), caller.actor());
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/notices/" + notice.id())
        .entity(notice)
        .build();
  }

  @POST
  @Path("/withdrawal")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.WORKER)
  @Operation(
      summary = "Take a held notice off the queue",
      description = "A closure that it announced goes on waiting.")
  @APIResponse(
      responseCode = "200",
      description = "The notice, WITHDRAWN.",
      content = @Content(schema = @Schema(implementation = Notice.class)))
  @APIResponse(responseCode = "409", description = "NOT_HELD: It is fit to mail.")
  public Response withdrawNotice(
      @PathParam("id") @Parameter(description = "The notice.") UUID id, Nothing body) {
    return Response.ok(prepareLetter.withdraw(new NoticeId(id), caller.actor())).build();
  }

  @POST
  @Path("/release")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.WORKER)
  @Operation(
      summary = "Let a held notice go out",
      description =
          "For a letter that was held after a restore, once a worker has compared it with the case.")
  @APIResponse(
      responseCode = "200",
      description = "The notice, READY.",
      content = @Content(schema = @Schema(implementation = Notice.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOT_HELD: It is not held. HELD: It is unfit to mail in itself.")
  public Response releaseNotice(
      @PathParam("id") @Parameter(description = "The notice.") UUID id, Nothing body) {
    return Response.ok(prepareLetter.release(new NoticeId(id), caller.actor())).build();
  }
}
