package org.casewell.eligibility.programs.stateprogram;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.stateprogram.StateProgramResult;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A stored decision for a state's own program. It is never edited.")
@Stored("state-program-decision")
public record StateProgramDecision(
    @Schema(description = "The decision's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The business date it was made on.") LocalDate decidedOn,
    @Schema(description = "The user who asked for it.", examples = "mgarcia") String decidedBy,
    @Schema(description = "A hash of the policy tables that were used.") String policyVersion,
    @Schema(description = "What the worker gave.") StateProgramRequest request,
    @Schema(description = "Each person's result.") List<StateProgramResult> people)
    implements CaseRecord {
  /** What the task to move people before the program ends is about. */
  public static final String END_TASK = "program ends";
}
