package org.casewell.eligibility.hospital.presumptive;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "What came of a hospital's approvals. 42 CFR 435.1110(d) lets a state set standards for these.")
public record HospitalReport(
    @Schema(description = "Requests made.") long requests,
    @Schema(description = "Of those, reported late.") long lateRequests,
    @Schema(description = "People in them.") long people,
    @Schema(description = "Of those, given a period.") long enrolled,
    @Schema(description = "Of those, who filed a full application by its last day.") long applied,
    @Schema(description = "Of those, approved for Medicaid or CHIP.") long approved,
    @Schema(description = "Denied.") long denied,
    @Schema(description = "Still waiting.") long pending) {}
