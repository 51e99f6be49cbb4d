package org.casewell.eligibility.casework.whereabouts;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.casewell.events.Address;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A move of a case to another county or worker.")
public record Transfer(
    @NotBlank
        @Size(max = 60)
        @Schema(description = "The county that the household lives in.", examples = "Polk")
        String county,
    @Size(min = 1, max = 100)
        @Schema(
            description =
                "The worker who takes it. When omitted it waits in the queue of the county's own name.")
        @Nullable String worker,
    @Valid @Schema(description = "The household's new address.") @Nullable Address address) {}
