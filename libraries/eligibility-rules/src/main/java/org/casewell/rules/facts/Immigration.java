package org.casewell.rules.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A noncitizen's status. */
@Schema(description = "A noncitizen's status.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Immigration(
    @NotNull @Schema(description = "The status held now.") ImmigrationStatus status,
    @Schema(
            description =
                "The day a qualified status was first gained; the five-year bar runs from it.",
            examples = "2023-08-01")
        @Nullable LocalDate since,
    @Schema(
            description =
                "The status held before becoming a permanent resident. A former refugee or asylee stays free of the bar.")
        @Nullable ImmigrationStatus formerStatus,
    @Schema(description = "The day since which this person has lived in the US without a break.")
        @Nullable LocalDate enteredOn,
    @Schema(
            description =
                "A veteran or on active duty, or the spouse, surviving spouse or dependent child of one.")
        boolean military) {}
