package org.casewell.eligibility.casework.manual;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A worker's own decision, which counts once a supervisor approves it.")
@Stored("manual-decision")
public record ManualDecision(
    @Schema(description = "Its id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "Where it stands.") ManualStatus status,
    @Schema(description = "Why it is made by hand.") String reason,
    @Schema(description = "The worksheet that documents it.", nullable = true)
        @Nullable String worksheet,
    @Schema(description = "Each person's result.") List<ManualResult> people,
    @Schema(description = "The worker.") String madeBy,
    @Schema(description = "The day it was made.") LocalDate madeOn,
    @Schema(description = "The supervisor who approved or declined it.", nullable = true)
        @Nullable String reviewedBy,
    @Schema(description = "The supervisor's note.", nullable = true) @Nullable String note)
    implements CaseRecord {

  @Schema(description = "Where a manual decision stands.")
  public enum ManualStatus {
    AWAITING_APPROVAL,
    APPROVED,
    DECLINED
  }

  ManualDecision reviewed(ManualStatus next, String by, @Nullable String withNote) {
    return new ManualDecision(
        id,
        caseId,
        next,
        reason,
        worksheet,
        people,
        madeBy,
        madeOn,
        by,
        withNote == null ? null : Ssn.maskIn(withNote));
  }
}
