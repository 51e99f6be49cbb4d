package org.casewell.payment.remittances;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.payment.edits.Dvn;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What one pay run paid one vendor. */
@Schema(description = "What one pay run paid one vendor.")
public record Remittance(
    @Schema(description = "The remittance's id.") UUID id,
    @Schema(description = "The pay run.") UUID runId,
    @Schema(implementation = String.class, description = Dvn.DESCRIPTION) Dvn dvn,
    @Schema(description = "The vendor's name and address on that day.") Addressee payee,
    @Schema(description = "The day it was paid.") LocalDate paidOn,
    @Schema(description = "How many payments and adjustments it holds.") int payments,
    @Schema(description = "Their sum in dollars.") BigDecimal total,
    @Schema(
            description =
                "True when it also pays for children outside the caller's scope. Those payments are left out of the count, the total and the file.")
        boolean partial) {
  Remittance part(int seen, BigDecimal theirTotal) {
    return new Remittance(id, runId, dvn, payee, paidOn, seen, theirTotal, seen < payments);
  }
}
