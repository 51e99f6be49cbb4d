package org.casewell.notice.archive;

import static java.util.Objects.requireNonNull;
import static org.casewell.events.MemberResult.Result.WITHDRAWN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.casewell.notice.paper.Language;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.pages.Pages;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Shows a worker a case's letters, and whether each was mailed. */
@Path(Pages.PATH + "/letters/{caseId}")
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
public class LettersPage {
  /** One letter as the page lists it. */
  public record Listed(
      NoticeId id, String kind, String addressee, String writtenOn, String standing) {}

  @CheckedTemplate(basePath = "pages")
  static class Templates {
    static native TemplateInstance letters(
        UUID caseId, List<Listed> letters, @Nullable String next);
  }

  private final NoticeRepository notices;
  private final RenderLetters render;
  private final Caller caller;

  LettersPage(NoticeRepository notices, RenderLetters render, Caller caller) {
    this.notices = notices;
    this.render = render;
    this.caller = caller;
  }

  @GET
  @Produces(Pages.HTML)
  @Operation(hidden = true)
  public String showLetters(@PathParam("caseId") UUID caseId, @BeanParam PageRequest page) {
    Page<Notice> found = notices.search(NoticeFilter.ofCase(caseId), page, caller.actor());
    return Templates.letters(
            caseId, found.items().stream().map(LettersPage::listed).toList(), found.next())
        .render();
  }

  @GET
  @Path("/{id}")
  @Operation(hidden = true)
  public Response showLetter(@PathParam("id") UUID id) {
    return Response.ok(
            render.pdfOf(notices.read(new NoticeId(id), null, caller.actor()).id()),
            "application/pdf")
        .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"letter.pdf\"")
        .build();
  }

  private static Listed listed(Notice notice) {
    String kind = notice.kind().name();
    return new Listed(
        notice.id(),
        kind.charAt(0) + kind.substring(1).toLowerCase(Locale.ROOT).replace('_', ' '),
        notice.addressee().name(),
        Language.ENGLISH.write(notice.writtenOn()),
        switch (notice.status()) {
          case READY -> "Not mailed yet";
          case HELD -> "Held. " + notice.heldBecause();
          case WITHDRAWN -> "Withdrawn";
          case MAILED -> "Mailed " + Language.ENGLISH.write(requireNonNull(notice.mailedOn()));
          case RETURNED ->
              "Came back " + Language.ENGLISH.write(requireNonNull(notice.returnedOn()));
        });
  }
}
