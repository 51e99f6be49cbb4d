package org.casewell.rules.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A current pregnancy. */
@Schema(description = "A current pregnancy.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Pregnancy(
    @NotNull @Min(1) @Max(9) @Schema(description = "How many babies are expected.", examples = "1")
        Integer babies,
    @Schema(
            description =
                "The expected day of birth. It tells which earlier months were months of pregnancy.")
        @Nullable LocalDate dueDate) {}
