package org.casewell.eligibility.core.cases;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Someone who acts for a household.")
public record Representative(
    @NotNull @Valid @Schema(description = "The representative's name.") Name name,
    @NotNull @Valid @Schema(description = "Where the copies go.") Address address) {}
