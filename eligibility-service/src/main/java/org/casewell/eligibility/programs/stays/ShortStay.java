package org.casewell.eligibility.programs.stays;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A long-term-care span that has been opened.")
@Stored("short-stay")
public record ShortStay(
    @Schema(description = "The stay's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The span's first day.") LocalDate start,
    @Schema(description = "Its last day.") LocalDate end,
    @Schema(description = "The day by which the facility's letter must be mailed.")
        LocalDate notifyBy,
    @Schema(description = "The request.") StayForms forms)
    implements CaseRecord {

  /** One stay may begin on the day that another ends. */
  boolean overlaps(String ref, LocalDate first, LocalDate last) {
    return forms.person().equals(ref)
        && ((start.isBefore(last) && end.isAfter(first)) || start.equals(first));
  }
}
