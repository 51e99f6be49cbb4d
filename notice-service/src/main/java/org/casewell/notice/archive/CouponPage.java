package org.casewell.notice.archive;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.pages.Pages;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Gives a hospital's browser the latest coupons of one of its cases. */
@Path(Pages.PATH + "/coupons/{caseId}")
@RolesAllowed(Roles.HOSPITAL)
public class CouponPage {
  private final NoticeRepository notices;
  private final RenderLetters render;
  private final Caller caller;

  CouponPage(NoticeRepository notices, RenderLetters render, Caller caller) {
    this.notices = notices;
    this.render = render;
    this.caller = caller;
  }

  /** They are written moments after the request, so until then the page reloads itself. */
  @GET
  @Operation(hidden = true)
  public Response showCoupons(@PathParam("caseId") UUID caseId) {
    return notices
        .latestCoupons(caseId, caller.hospital().orElse(""), caller.actor())
        .map(
            notice ->
                Response.ok(render.pdfOf(notice.id()), "application/pdf")
                    .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"coupons.pdf\""))
        .orElseGet(
            () ->
                Response.status(Response.Status.NOT_FOUND)
                    .type(Pages.HTML)
                    .header("Refresh", 3)
                    .entity(
                        Pages.saying(
                            "The coupons are not ready yet",
                            "They take a few seconds, and this page will try again. The coverage has already begun.")))
        .build();
  }
}
