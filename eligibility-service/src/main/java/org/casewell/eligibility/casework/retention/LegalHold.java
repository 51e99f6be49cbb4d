package org.casewell.eligibility.casework.retention;

import java.time.LocalDate;
import org.casewell.eligibility.core.CaseId;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An order to keep a case, whatever its age. */
@Schema(description = "An order to keep a case, whatever its age.")
public record LegalHold(
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "Why it must be kept.", examples = "Audit of 2024 claims") String reason,
    @Schema(description = "When the hold was placed.") LocalDate placedOn,
    @Schema(description = "Who placed it.") String placedBy) {}
