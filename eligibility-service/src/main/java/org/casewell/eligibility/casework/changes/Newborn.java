package org.casewell.eligibility.casework.changes;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.events.Name;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A baby born to a member.")
public record Newborn(
    @NotBlank
        @Size(max = 64)
        @Schema(description = "The baby's ref on the case.", examples = "baby")
        String ref,
    @NotNull @Valid @Schema(description = "The baby's name.") Name name,
    @NotNull @Schema(description = "The day of birth.") LocalDate birthDate,
    @NotNull @Schema(description = "The ref of the member who gave birth.", examples = "ana")
        String mother,
    @Schema(description = "The ref of the other parent, if on the case.")
        @Nullable String otherParent,
    @Valid @JsonUnwrapped Identifiers numbers) {}
