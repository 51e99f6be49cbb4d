package org.casewell.eligibility.renewals.engagement;

import java.util.UUID;
import org.casewell.eligibility.renewals.evidence.Evidence;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Where the agency had a fact about community engagement from.")
public record EngagementSource(
    @Schema(description = "The kind of source.") EngagementSourceKind kind,
    @Schema(
            description = "For DATA, the source's name.",
            examples = "State wage file",
            nullable = true)
        @Nullable String name,
    @Schema(description = "For DATA, the evidence.", nullable = true) @Nullable UUID evidenceId) {

  static final EngagementSource STATEMENT =
      new EngagementSource(EngagementSourceKind.STATEMENT, null, null);
  static final EngagementSource AGENCY_RECORD =
      new EngagementSource(EngagementSourceKind.AGENCY_RECORD, null, null);

  @Schema(
      description =
          "STATEMENT: the household's word. DATA: evidence from a data source. AGENCY_RECORD: the person's age, earlier coverage or food assistance, or a county's hardship. More values may be added.")
  public enum EngagementSourceKind {
    STATEMENT,
    DATA,
    AGENCY_RECORD
  }

  static EngagementSource of(Evidence evidence) {
    return new EngagementSource(
        EngagementSourceKind.DATA, evidence.datum().source(), evidence.id());
  }
}
