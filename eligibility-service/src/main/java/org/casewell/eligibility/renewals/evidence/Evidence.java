package org.casewell.eligibility.renewals.evidence;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "What a data source has said of a member. It is never edited; a later report from the same source takes its place.")
@Stored("evidence")
public record Evidence(
    @Schema(description = "The evidence's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The member's ref.", examples = "ana") String person,
    @Schema(description = "The day it arrived.") LocalDate receivedOn,
    @Schema(description = "What was said.") Datum datum)
    implements CaseRecord {}
