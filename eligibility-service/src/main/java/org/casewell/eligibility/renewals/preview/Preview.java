package org.casewell.eligibility.renewals.preview;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The caseload tried against another day or other tables. It changes no case.")
public record Preview(
    @Schema(description = "The preview's id.") UUID id,
    @Schema(description = "Where it stands.") PreviewStatus status,
    @Schema(description = "The day that is tried.") LocalDate date,
    @Schema(description = "The one state that is tried.", nullable = true) @Nullable State state,
    @Schema(description = "The version of the tables that is tried.") String policyVersion,
    @Schema(description = "People tried so far.") long people,
    @Schema(description = "Those who would stay as they are.") long unchanged,
    @Schema(description = "The others, by effect and main reason.") List<Total> totals) {

  @Schema(description = "Where a preview stands.")
  public enum PreviewStatus {
    RUNNING,
    FINISHED
  }

  @Schema(description = "The people with one effect for one reason.")
  public record Total(
      @Schema(description = "The effect.") Effect effect,
      @Schema(description = "The code of the reason.", examples = "ENGAGEMENT_NEEDED")
          String reason,
      @Schema(description = "How many.") long people) {}
}
