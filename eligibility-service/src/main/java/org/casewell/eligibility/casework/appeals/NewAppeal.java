package org.casewell.eligibility.casework.appeals;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "An appeal to record. Give closureId or subject.")
public record NewAppeal(
    @Schema(description = "The closure appealed.") @Nullable UUID closureId,
    @Size(min = 1, max = 500)
        @Schema(description = "Any other action appealed, such as a denial or a delay.")
        @Nullable String subject,
    @NotNull @Schema(description = "The day it was filed; not after today.") LocalDate filedOn,
    @Schema(description = "The household never got the notice, so its time to appeal has not run.")
        boolean noticeNotReceived,
    @Schema(
            description =
                "The agency has granted an expedited hearing that was asked for with the appeal: 42 CFR 431.224.")
        boolean expedited) {}
