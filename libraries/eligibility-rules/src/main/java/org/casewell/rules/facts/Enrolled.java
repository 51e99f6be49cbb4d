package org.casewell.rules.facts;

import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Coverage that a person already has. */
@Schema(
    description =
        "Coverage that a person already has. Children and pregnant people keep it when their income rises.")
public record Enrolled(
    @NotNull @Schema(description = "The program.") Program program,
    @NotNull
        @Schema(description = "The last day of the certification period.", examples = "2027-05-31")
        LocalDate through) {}
