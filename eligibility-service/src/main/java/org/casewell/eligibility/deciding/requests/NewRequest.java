package org.casewell.eligibility.deciding.requests;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What to ask a household for.")
public record NewRequest(
    @NotNull @Size(min = 1, max = 100) @Schema(description = "What is asked for.")
        List<@Valid RequestedItem> items,
    @Schema(description = "A deadline later than the state's own.") @Nullable LocalDate dueOn) {}
