package org.casewell.eligibility.core.coverage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoveredDays;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Days of coverage on a person's timeline.")
public record CoverageSpan(
    @Schema(
            description =
                "The span's id. A span is never edited; a change supersedes it with others.")
        UUID id,
    @JsonUnwrapped CoveredDays days,
    @Schema(description = "The state that covers the person.") State state,
    @Schema(description = "The case that holds it.") CaseId caseId,
    @Schema(
            description =
                "The decision, manual decision, spend-down, hospital request or placement that first gave it.")
        UUID decisionId,
    @Schema(description = "When the agency recorded it.") Instant recordedAt) {

  Holding holding() {
    return new Holding(days, caseId, decisionId);
  }
}
