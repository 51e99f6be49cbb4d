package org.casewell.eligibility.exchange.caseload;

import java.util.List;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.problem.Fault;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What became of each row of a caseload file.")
public record CaseloadResult(
    @Schema(description = "True when nothing was stored.") boolean dryRun,
    @Schema(description = "Columns that were not read.") List<String> ignoredColumns,
    @Schema(description = "The rows, in order. Blank ones have no entry.")
        List<CaseloadLine> rows) {
  @Schema(
      description =
          "What became of a row. A case is taken whole or not at all, and one that is ALREADY_IMPORTED is left as it is.")
  public enum CaseloadStatus {
    IMPORTED,
    ALREADY_IMPORTED,
    INVALID
  }

  @Schema(description = "One row's result.")
  public record CaseloadLine(
      @Schema(description = "The line that it starts on.") long line,
      @Schema(description = "What became of it, or in a dry run what would.") CaseloadStatus status,
      @Schema(description = "The case, where one is stored.", nullable = true)
          @Nullable CaseId caseId,
      @Schema(description = "What is wrong with it or its case.") List<Fault> errors,
      @Schema(
              description =
                  "What a worker must look at on a case that is imported, such as a likely duplicate.")
          List<String> warnings) {}
}
