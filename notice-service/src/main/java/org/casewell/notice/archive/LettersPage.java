package org.casewell.notice.archive;

import static java.util.Objects.requireNonNull;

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
import org.casewell.notice.paper.Words;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.pages.Pages;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Shows a worker a case's letters, and whether each was mailed. */
@Path(Pages.PATH + "/letters/{caseId}")
@RolesAllowed(Roles.WORKER)
public class LettersPage {
  /** One letter as the page lists it. */
  public record Listed(UUID id, String kind, String addressee, String writtenOn, String standing) {}

  @CheckedTemplate(basePath = "pages")
  static class Templates {
    static native TemplateInstance letters(
        UUID caseId, List<Listed> letters, @Nullable String next);
  }

  private final Archive archive;
  private final Caller caller;

  LettersPage(Archive archive, Caller caller) {
    this.archive = archive;
    this.caller = caller;
  }

  @GET
  @Produces(Pages.HTML)
  @Operation(hidden = true)
  public String showLetters(@PathParam("caseId") UUID caseId, @BeanParam PageRequest page) {
    Page<Notice> found = archive.search(NoticeFilter.ofCase(caseId), page, caller.actor());
    return Templates.letters(
            caseId, found.items().stream().map(LettersPage::listed).toList(), found.next())
        .render();
  }

  @GET
  @Path("/{id}")
  @Operation(hidden = true)
  public Response showLetter(@PathParam("id") UUID id) {
    return Response.ok(
            archive.pdfOf(archive.read(id, null, caller.actor()).id()), "application/pdf")
        .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"letter.pdf\"")
        .build();
  }

  private static Listed listed(Notice notice) {
    String kind = notice.kind().name();
    return new Listed(
        notice.id(),
        kind.charAt(0) + kind.substring(1).toLowerCase(Locale.ROOT).replace('_', ' '),
        notice.addressee().name(),
        Words.ENGLISH.write(notice.writtenOn()),
        switch (notice.status()) {
          case READY -> "Not mailed yet";
          case HELD -> "Held. " + notice.heldBecause();
          case WITHDRAWN -> "Withdrawn";
          case MAILED -> "Mailed " + Words.ENGLISH.write(requireNonNull(notice.mailedOn()));
          case RETURNED -> "Came back " + Words.ENGLISH.write(requireNonNull(notice.returnedOn()));
        });
  }
}
