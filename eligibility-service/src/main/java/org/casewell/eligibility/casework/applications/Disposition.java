package org.casewell.eligibility.casework.applications;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A worker's denial of an application, or its withdrawal.")
@Stored("disposition")
public record Disposition(
    @Schema(description = "Its id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "Why the application ended.") Cause reason,
    @Schema(description = "Refs of the people.") List<String> people,
    @Schema(description = "The business date.") LocalDate madeOn,
    @Schema(description = "The worker.") String madeBy)
    implements CaseRecord {

  @Schema(description = "Why an application ends without the engine's denying it.")
  public enum Cause {
    INFORMATION_NOT_PROVIDED,
    WHEREABOUTS_UNKNOWN,
    NOT_DISABLED,
    WITHDRAWN
  }
}
