package org.casewell.eligibility.deciding.spenddown;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A bill that has been reported.")
@Stored("medical-bill")
public record MedicalBill(
    @Schema(description = "The bill's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The bill, as last corrected.") BillDetails bill,
    @Schema(description = "The day it was first reported.") LocalDate reportedOn,
    @Schema(description = "Whether it has been withdrawn.") boolean withdrawn)
    implements CaseRecord {}
