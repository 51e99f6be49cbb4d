package org.casewell.eligibility.casework.certificates;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A certificate of creditable coverage.")
@Stored("certificate")
public record Certificate(
    @Schema(description = "The certificate's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The member's ref.", examples = "ana") String person,
    @Schema(description = "The day it was issued.") LocalDate issuedOn,
    @Schema(
            description =
                "The day coverage began, or the first day that the state's certificates reach back to.")
        LocalDate start,
    @Schema(description = "The last covered day; null while coverage goes on.", nullable = true)
        @Nullable LocalDate end)
    implements CaseRecord {}
