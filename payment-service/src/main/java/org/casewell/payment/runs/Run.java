package org.casewell.payment.runs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Where;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One overnight run or pay run. */
@Schema(description = "One overnight run or pay run.")
public record Run(
    @Schema(description = "The run's id.") UUID id,
    @Schema(description = "Which run it is.") RunKind kind,
    @Schema(description = "Where it stands.") RunStatus status,
    @Schema(description = "The day it is for.") LocalDate businessDate,
    @Schema(description = "True when the scheduler started it.") boolean scheduled,
    @Schema(description = "The one child or vendor that it was asked for, if any.", nullable = true)
        @Nullable String onlyFor,
    @Schema(description = "Payments made pending, or paid, so far.") long passed,
    @Schema(description = "Payments errored off so far.") long failed,
    @JsonIgnore @Schema(hidden = true) Actor actor,
    @JsonIgnore @Schema(hidden = true) long lastPayment) {

  /** Where a run stands. */
  @Schema(description = "A RUNNING run goes on by itself, also after a restart.")
  public enum RunStatus {
    RUNNING,
    FINISHED
  }

  /** The payments that it still has to do. The scheduler leaves those dated by a client alone. */
  Where due() {
    Where where =
        new Where().and(kind.waiting).and("seq <= ?", lastPayment).and(kind.key + " = ?", onlyFor);
    return scheduled
        ? PaymentRepository.withoutClientDated(where).and(kind.dueBy, businessDate)
        : where;
  }
}
