package org.casewell.eligibility.renewals.evidence;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What a data source says of a member.")
public record NewEvidence(
    @NotNull @Schema(description = "The member's ref.", examples = "ana") String person,
    @Valid @JsonUnwrapped Datum datum) {}
