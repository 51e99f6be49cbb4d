package org.casewell.eligibility.casework.retention;

import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.CaseId;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What one request of a retention run did, or in a dry run would do. */
@Schema(description = "What one request of a retention run did, or in a dry run would do.")
public record RetentionRun(
    @Schema(description = "True when nothing was deleted.") boolean dryRun,
    @Schema(description = "Cases whose last activity was before this day are old enough.")
        LocalDate inactiveBefore,
    @Schema(description = "The cases that are old enough, each with what became of it.")
        List<OldCase> cases,
    @Schema(
            description =
                "The cursor from which to go on; null when every case has been looked at.",
            nullable = true)
        @Nullable String next) {
  /** A case that is old enough to delete. */
  @Schema(description = "A case that is old enough to delete.")
  public record OldCase(
      @Schema(description = "The case.") CaseId caseId,
      @Schema(description = "Its number.") String caseNumber,
      @Schema(description = "Why it is kept; null when it is deleted.", nullable = true)
          @Nullable KeptFor keptFor) {}

  /** Why an old case is kept. */
  @Schema(description = "Why an old case is kept.")
  public enum KeptFor {
    LEGAL_HOLD,
    OPEN_WORK,
    ESTATE_RECOVERY,
    FORMER_FOSTER_CARE,
    SANCTION
  }
}
