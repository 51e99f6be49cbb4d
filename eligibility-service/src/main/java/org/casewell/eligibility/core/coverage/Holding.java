package org.casewell.eligibility.core.coverage;

import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.rules.enrollment.CoveredDays;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Days of coverage, with the case that holds them.")
public record Holding(
    @Schema(description = "The days.") CoveredDays days,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The decision that first gave them.") UUID decisionId) {
  public Holding with(CoveredDays other) {
    return new Holding(other, caseId, decisionId);
  }

  Stream<Holding> without(CoveredDays other) {
    return days.without(other).stream().map(this::with);
  }
}
