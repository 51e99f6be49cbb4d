package org.casewell.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A US mailing address. */
@Schema(description = "A US mailing address.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Address(
    @NotBlank
        @Size(max = 100)
        @Schema(description = "Street and number, or post office box.", examples = "12 Elm Street")
        String line1,
    @Size(max = 100) @Schema(description = "Apartment, suite or care-of line.")
        @Nullable String line2,
    @NotBlank @Size(max = 60) @Schema(description = "City or town.", examples = "Erie") String city,
    @NotNull
        @Pattern(regexp = "[A-Z]{2}", message = "must be a two-letter postal code such as PA")
        @Schema(description = "Postal code of the state or territory.", examples = "PA")
        String state,
    @NotNull
        @Pattern(
            regexp = "\\d{5}(-\\d{4})?",
            message = "must be a ZIP code such as 16501 or 16501-1234")
        @Schema(description = "ZIP or ZIP+4 code.", examples = "16501")
        String zip) {}
