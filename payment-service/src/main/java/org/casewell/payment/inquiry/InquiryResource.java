package org.casewell.payment.inquiry;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.YearMonth;
import org.casewell.payment.edits.Balance;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.ledger.HideOtherCounties;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that show a child's caps and payment history. */
@Path("/v1/children/{dcn}")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.AREA_OFFICE,
  Roles.CENTRAL_OFFICE,
  Roles.AUDITOR
})
@Tag(name = "Inquiry", description = "What is left, and what has been paid, for one child.")
public class InquiryResource {
  private final LookUpChildPayments lookUp;
  private final HideOtherCounties hide;
  private final Caller caller;

  InquiryResource(LookUpChildPayments lookUp, HideOtherCounties hide, Caller caller) {
    this.hide = hide;
    this.lookUp = lookUp;
    this.caller = caller;
  }

  @GET
  @Path("/caps")
  @Operation(summary = "Show what is left of every cap")
  public Page<Balance> listCaps(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      @QueryParam("dvn")
          @Parameter(
              description =
                  "The vendor. Without it, the caps that depend on a vendor are left out.")
          @Nullable String dvn,
      @QueryParam("month") @Parameter(description = "The service month; this month when omitted.")
          @Nullable YearMonth month,
      @BeanParam PageRequest page) {
    Actor actor = caller.actor();
    return hide.in(
        page.slice(
            lookUp.balances(
                new Dcn(dcn),
                Dvn.ofNullable(dvn),
                month != null ? month : YearMonth.from(actor.today()),
                actor)));
  }

  @GET
  @Path("/payment-history")
  @Operation(summary = "Show a child's whole payment history, by service month")
  public Page<ServiceMonth> listPaymentHistory(
      @PathParam("dcn") @Parameter(description = Dcn.DESCRIPTION) String dcn,
      @BeanParam PageRequest page) {
    return hide.in(page.slice(lookUp.history(new Dcn(dcn), caller.actor())));
  }
}
