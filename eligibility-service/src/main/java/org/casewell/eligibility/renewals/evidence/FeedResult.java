package org.casewell.eligibility.renewals.evidence;

import java.util.List;
import org.casewell.platform.problem.Fault;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What was done about each row of a feed.")
public record FeedResult(
    @Schema(description = "The rows, in order. Blank ones have no entry.") List<FeedRow> rows,
    @Schema(description = "Columns that were not read.") List<String> ignoredColumns) {
  @Schema(description = "One row's result.")
  public record FeedRow(
      @Schema(description = "The line that it starts on.") long line,
      @Schema(description = "What was done.") FeedOutcome status,
      @Schema(description = "What is wrong with it.") List<Fault> errors) {}

  @Schema(description = "What was done about a row. REPEATED: it had been filed before.")
  public enum FeedOutcome {
    FILED,
    REPEATED,
    NOT_FOUND,
    INVALID
  }
}
