package org.casewell.eligibility.core.cases;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.events.Name;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "A person on an application: the facts of a determination, and who the person is.")
public record NewMember(
    @Schema(
            description =
                "The id of someone already known; the birth date must match, and the stored name stays.")
        @Nullable PersonId id,
    @NotNull @Valid @Schema(description = "The person's name.") Name name,
    @Valid @JsonUnwrapped Identifiers numbers,
    @Valid @JsonUnwrapped Person facts) {}
