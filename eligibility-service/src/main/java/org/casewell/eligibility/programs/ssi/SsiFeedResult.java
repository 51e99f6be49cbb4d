package org.casewell.eligibility.programs.ssi;

import java.util.List;
import org.casewell.platform.problem.Fault;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What was done about each row of a file.")
public record SsiFeedResult(
    @Schema(description = "The rows, in order. Blank ones have no entry.") List<SsiRow> rows,
    @Schema(description = "Columns that were not read.") List<String> ignoredColumns) {
  @Schema(description = "One row's result.")
  public record SsiRow(
      @Schema(description = "The line that it starts on.") long line,
      @Schema(description = "What was done; null when the row has errors.", nullable = true)
          @Nullable SsiResult result,
      @Schema(description = "What is wrong with it.") List<Fault> errors) {}
}
