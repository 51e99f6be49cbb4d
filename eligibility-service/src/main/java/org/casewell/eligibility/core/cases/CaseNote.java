package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "An entry in a case's narrative. It is never edited.")
@Stored("case-note")
public record CaseNote(
    @Schema(description = "The note's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The business date.") LocalDate writtenOn,
    @Schema(description = "Who wrote it, or whose action it tells of.", examples = "mgarcia")
        String writtenBy,
    @Schema(description = "True when Casewell wrote it.") boolean bySystem,
    @Schema(description = "The note. Anything like a Social Security number is masked.")
        String text)
    implements CaseRecord {}
