package org.casewell.notice.archive;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.input.Accept;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that list letters, and give one as JSON, PDF or HTML. */
@Path("/v1/notices")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.MAILROOM, Roles.HOSPITAL})
@Tag(
    name = "Notices",
    description =
        "Letters to households and vendors. They are written from events, moments after what they tell of. A hospital sees its own coupons only.")
public class NoticeResource {
  private static final String PDF = "application/pdf";
  private static final List<String> FORMS = List.of(APPLICATION_JSON, PDF, MediaType.TEXT_HTML);

  private final NoticeRepository notices;
  private final RenderLetters render;
  private final Caller caller;

  NoticeResource(NoticeRepository notices, RenderLetters render, Caller caller) {
    this.notices = notices;
    this.render = render;
    this.caller = caller;
  }

  @GET
  @RolesAllowed({
    Roles.WORKER,
    Roles.SUPERVISOR,
    Roles.AUDITOR,
    Roles.MAILROOM,
    Roles.HOSPITAL,
    Roles.ADMIN
  })
  @Operation(
      summary = "List notices, oldest first",
      description = "With status READY or HELD this is the queue of unmailed letters.")
  public Page<Notice> listNotices(
      @QueryParam("caseId") @Parameter(description = "Only this case's.") @Nullable UUID caseId,
      @QueryParam("paymentId") @Parameter(description = "Only this payment's.")
          @Nullable UUID paymentId,
      @QueryParam("status") @Parameter(description = "Only those with this status.")
          Notice.@Nullable NoticeStatus status,
      @QueryParam("kind") @Parameter(description = "Only those of this kind.")
          @Nullable NoticeKind kind,
      @QueryParam("writtenBefore") @Parameter(description = "Only those dated before this day.")
          @Nullable LocalDate writtenBefore,
      @BeanParam PageRequest page) {
    String hospital =
        caller.confinedToHospital(
            Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.MAILROOM, Roles.ADMIN);
    Page<Notice> found =
        notices.search(
            new NoticeFilter(caseId, paymentId, status, kind, writtenBefore, hospital),
            page,
            caller.actor());
    return new Page<>(render.withPages(found.items()), found.next());
  }

  @GET
  @Path("/{id}")
  @Produces({APPLICATION_JSON, PDF, MediaType.TEXT_HTML})
  @Operation(
      summary = "Read a notice",
      description = "By Accept: its record as JSON, or the letter as tagged PDF or HTML.")
  @APIResponse(
      responseCode = "200",
      description = "The notice.",
      content = {
        @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Notice.class)),
        @Content(mediaType = PDF, schema = @Schema(type = SchemaType.STRING, format = "binary")),
        @Content(mediaType = MediaType.TEXT_HTML, schema = @Schema(type = SchemaType.STRING))
      })
  public Response getNotice(
      @PathParam("id") @Parameter(description = "The notice.") UUID id,
      @Context HttpHeaders headers) {
    Notice notice =
        notices.read(
            new NoticeId(id),
            caller.confinedToHospital(
                Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.MAILROOM),
            caller.actor());
    Response.ResponseBuilder response =
        switch (Accept.choose(headers, FORMS)) {
          case PDF ->
              Response.ok(render.pdfOf(notice.id()), PDF)
                  .header(
                      HttpHeaders.CONTENT_DISPOSITION,
                      "inline; filename=\"notice-" + id + ".pdf\"");
          case MediaType.TEXT_HTML ->
              Response.ok(render.htmlOf(notice.id()), "text/html;charset=UTF-8")
                  .header(
                      "Content-Security-Policy",
                      "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
          default -> Response.ok(render.withPages(notice), APPLICATION_JSON);
        };
    return response.header(HttpHeaders.VARY, HttpHeaders.ACCEPT).build();
  }
}
