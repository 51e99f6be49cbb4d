package org.casewell.payment.placements;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.time.LocalDate;
import org.casewell.payment.edits.PlacementPeriod;
import org.casewell.payment.edits.ServiceCode;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Where a child lives, and when. */
@Schema(description = "Where a child lives, and when.")
public record PlacementDetails(
    @NotNull
        @Pattern(regexp = ServiceCode.PATTERN, message = ServiceCode.RULE)
        @Schema(
            description = "The agency's code for the kind of placement. RFA is residential.",
            examples = "RFA")
        String type,
    @NotNull
        @Schema(description = "The day the child arrived, which is paid.", examples = "2026-04-01")
        LocalDate start,
    @Schema(
            description =
                "The day the child left, which is not paid; null while the child is there.",
            examples = "2026-04-15",
            nullable = true)
        @Nullable LocalDate end,
    @Schema(description = "The child receives title IV-E foster care payments in it.")
        boolean titleIvE) {

  PlacementPeriod period() {
    return new PlacementPeriod(type, start, end);
  }
}
