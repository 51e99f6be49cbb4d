package org.casewell.policy;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Where a figure comes from. */
@Schema(description = "Where a figure comes from.")
public record Source(
    @Schema(description = "The publisher and the document.") String title,
    @Schema(description = "The day the source describes; null when it is not dated.")
        @Nullable LocalDate asOf,
    @Schema(
            description =
                "False for a compilation or an assumption, which cannot confirm a figure by itself.")
        boolean confirms) {}
