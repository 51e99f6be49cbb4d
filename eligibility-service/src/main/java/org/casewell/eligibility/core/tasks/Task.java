package org.casewell.eligibility.core.tasks;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Something that a case's worker must do by a day.")
public record Task(
    @Schema(description = "The task's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The case's number.") String caseNumber,
    @Schema(description = "The case's worker.", examples = "mgarcia") String worker,
    @Schema(description = "What it is about.") TaskKind kind,
    @Schema(description = "What to do.") String text,
    @Schema(description = "The day it was raised.") LocalDate raisedOn,
    @Schema(description = "The day it is due.") LocalDate dueOn,
    @Schema(description = "The day it was done; null while it is open.", nullable = true)
        @Nullable LocalDate doneOn,
    @Schema(description = "Who did it.", nullable = true) @Nullable String doneBy) {}
