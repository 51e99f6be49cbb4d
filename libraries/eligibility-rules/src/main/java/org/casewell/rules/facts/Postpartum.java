package org.casewell.rules.facts;

import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A pregnancy that has ended, during which the person was enrolled. */
@Schema(
    description =
        "A pregnancy that has ended, however it ended, during which the person was enrolled.")
public record Postpartum(
    @NotNull @Schema(description = "The last day of the pregnancy.", examples = "2026-02-10")
        LocalDate endedOn,
    @NotNull @Schema(description = "The program the person was enrolled in.") Program program) {}
