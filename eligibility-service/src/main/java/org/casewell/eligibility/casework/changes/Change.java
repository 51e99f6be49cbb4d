package org.casewell.eligibility.casework.changes;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A change of circumstances that has been recorded.")
@Stored("change")
public record Change(
    @Schema(description = "The change's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The day it happened; null for a correction.", nullable = true)
        @Nullable LocalDate occurredOn,
    @Schema(description = "The day the agency heard of it.") LocalDate reportedOn,
    @Schema(
            description = "The last working day on which to report it; null for a correction.",
            nullable = true)
        @Nullable LocalDate reportDueOn,
    @Schema(description = "Whether it was reported after that.") boolean reportedLate,
    @Schema(
            description =
                "The day by which the case must be decided; null when nothing needs deciding.",
            nullable = true)
        @Nullable LocalDate decideBy,
    @Schema(description = "The new facts of those whose facts differ, and of those who joined.")
        List<Person> people,
    @Schema(description = "Refs of those who left.") List<String> removed,
    @Schema(description = "Refs of those who were excluded.") List<String> excluded)
    implements CaseRecord {}
