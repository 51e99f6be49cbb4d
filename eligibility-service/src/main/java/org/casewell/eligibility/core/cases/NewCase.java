package org.casewell.eligibility.core.cases;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.events.Address;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "An application to register.")
public record NewCase(
    @NotNull @Schema(description = "The state applied to.") State state,
    @NotNull
        @Schema(
            description =
                "The day the agency received the application; not after today. The facts are those of this day.",
            examples = "2026-06-15")
        LocalDate appliedOn,
    @Pattern(regexp = Contact.LANGUAGE, message = Contact.NOT_A_LANGUAGE)
        @Schema(
            description =
                "The language that the household prefers; en when omitted. Letters are in Spanish for es, and otherwise in English.",
            examples = "en")
        @Nullable String language,
    @NotNull @Valid @Schema(description = "Where letters go.") Address address,
    @Valid
        @Schema(description = "Someone who acts for the household, and gets a copy of its letters.")
        @Nullable Representative representative,
    @Schema(
            description =
                "Asks for the months before the application too, in which the people had medical care.")
        boolean retroactive,
    @Schema(
            description =
                "Nobody applies for health coverage, and the case is for food assistance.")
        boolean foodOnly,
    @Size(min = 1, max = 60)
        @Schema(description = "The county that has the case.", examples = "Erie")
        @Nullable String county,
    @Size(min = 1, max = 100)
        @Schema(description = "The worker who has it; the caller when omitted.")
        @Nullable String worker,
    @NotNull
        @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "The people, as in a determination. Letters are addressed to the first adult at home.")
        List<@Valid NewMember> people) {

  Application application() {
    return new Application(state, appliedOn, people.stream().map(NewMember::facts).toList());
  }
}
