package org.casewell.eligibility.casework.whereabouts;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.Representative;
import org.casewell.events.Address;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "How a household is to be reached from now on. It replaces all of the earlier details.")
public record NewContact(
    @NotNull @Valid @Schema(description = "Where letters go.") Address address,
    @Pattern(regexp = Contact.LANGUAGE, message = Contact.NOT_A_LANGUAGE)
        @Schema(
            description = "The language that the household prefers; en when omitted.",
            examples = "es")
        @Nullable String language,
    @Valid @Schema(description = "Who acts for the household; nobody when omitted.")
        @Nullable Representative representative,
    @Schema(
            description =
                "The ref of the adult at home who gets the letters; the first one when omitted.")
        @Nullable String caseName) {}
