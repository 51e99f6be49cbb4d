package org.casewell.eligibility.casework.appeals;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A request for a fair hearing.")
@Stored("appeal")
public record Appeal(
    @Schema(description = "The appeal's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The closure appealed, if it is one.", nullable = true)
        @Nullable UUID closureId,
    @Schema(description = "What is appealed, if it is not a closure.", nullable = true)
        @Nullable String subject,
    @Schema(description = "The day it was filed.") LocalDate filedOn,
    @Schema(
            description =
                "Whether that was after the time to ask. It is recorded all the same, for the hearing office to rule on.")
        boolean late,
    @Schema(description = "Whether coverage goes on until the outcome.") boolean continuesCoverage,
    @Schema(description = "The day by which it must be decided.") LocalDate decideBy,
    @Schema(description = "How it ended; null while it is open.", nullable = true)
        @Nullable HearingOutcome outcome,
    @Schema(description = "The day it ended.", nullable = true) @Nullable LocalDate endedOn)
    implements CaseRecord {

  @Schema(description = "How an appeal ends.")
  public enum HearingOutcome {
    AGENCY_UPHELD,
    REVERSED,
    WITHDRAWN
  }

  Appeal ended(HearingOutcome how, LocalDate on) {
    return new Appeal(
        id, caseId, closureId, subject, filedOn, late, continuesCoverage, decideBy, how, on);
  }
}
