package org.casewell.eligibility.casework.identity;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.events.Name;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "A person's record as it should be. An SSN or Medicare number that is omitted stays; an SSN of all zeros removes the stored one.")
public record Correction(
    @NotNull @Valid @Schema(description = "The name.") Name name,
    @NotNull @Schema(description = "Date of birth.") LocalDate birthDate,
    @Valid @JsonUnwrapped Identifiers numbers) {}
