package org.casewell.eligibility.hospital.register;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A hospital in the register.")
public record Hospital(
    @Schema(
            description = "The id that its staff's tokens carry in the claim hospital.",
            examples = "anchor-point")
        String id,
    @JsonUnwrapped HospitalDetails details) {}
