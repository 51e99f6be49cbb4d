package org.casewell.eligibility.casework.sanctions;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.facts.SanctionReason;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description = "A bar on coverage until someone cooperates. It follows its people to any case.")
@Stored("sanction")
public record Sanction(
    @Schema(description = "The sanction's id.") UUID id,
    @Schema(description = "The case it was imposed on.") CaseId caseId,
    @Schema(description = "What was refused.") SanctionReason reason,
    @Schema(
            description = "The state's notice reason code, if it has one.",
            examples = "960",
            nullable = true)
        @Nullable String noticeCode,
    @Schema(description = "Refs of the people.") List<String> people,
    @Schema(description = "The day it was imposed.") LocalDate imposedOn,
    @Schema(description = "The closure of those who were covered.", nullable = true)
        @Nullable UUID closureId,
    @Schema(
            description = "The first of the month of cooperation; null while it is in force.",
            nullable = true)
        @Nullable LocalDate liftedFrom)
    implements CaseRecord {

  Sanction lifted(LocalDate from) {
    return new Sanction(id, caseId, reason, noticeCode, people, imposedOn, closureId, from);
  }
}
