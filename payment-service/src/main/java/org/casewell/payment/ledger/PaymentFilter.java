package org.casewell.payment.ledger;

import jakarta.ws.rs.QueryParam;
import java.time.YearMonth;
import org.casewell.payment.edits.Form;
import org.casewell.platform.database.Where;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The filters of the payment list. */
public class PaymentFilter {
  @QueryParam("dcn")
  @Parameter(description = "Only this child's.")
  @Nullable String dcn;

  @QueryParam("dvn")
  @Parameter(description = "Only this vendor's.")
  @Nullable String dvn;

  @QueryParam("status")
  @Parameter(description = "Only those with this status.")
  @Nullable PaymentStatus status;

  @QueryParam("serviceMonth")
  @Parameter(description = "Only this service month.")
  @Nullable YearMonth serviceMonth;

  @QueryParam("serviceCode")
  @Parameter(description = "Only this service code.")
  @Nullable String serviceCode;

  @QueryParam("form")
  @Parameter(description = "Only this form.")
  @Nullable Form form;

  Where narrow(Where where) {
    return where
        .and("dcn = ?", dcn)
        .and("dvn = ?", dvn)
        .and("status = ?", status)
        .and("service_month = ?", serviceMonth)
        .and("service_code = ?", serviceCode)
        .and("form = ?", form);
  }
}
