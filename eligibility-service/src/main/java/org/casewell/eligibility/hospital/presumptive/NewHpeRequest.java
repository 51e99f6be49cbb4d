package org.casewell.eligibility.hospital.presumptive;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.rules.facts.Application;
import org.casewell.rules.trace.Category;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "A hospital's approval of presumptive eligibility. It is the decision, so it has no income or resources.")
public record NewHpeRequest(
    @NotNull
        @Schema(
            description = "The day the hospital approved; not after today.",
            examples = "2014-09-04")
        LocalDate approvedOn,
    @NotNull @Valid @Schema(description = "Where the coupon is mailed.") Address address,
    @Pattern(regexp = Contact.LANGUAGE, message = Contact.NOT_A_LANGUAGE)
        @Schema(
            description = "The language that the household prefers; en when omitted.",
            examples = "en")
        @Nullable String language,
    @Pattern(regexp = "\\d{3}", message = "must be three digits")
        @Schema(
            description =
                "The field office that processes this request; the hospital's when omitted.",
            examples = "083")
        @Nullable String fileLocation,
    @NotNull
        @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(description = "The people approved.")
        List<@Valid Patient> people) {

  @Schema(description = "A person whom a hospital has approved.")
  public record Patient(
      @NotBlank
          @Size(max = 64)
          @Schema(
              description = "Your name for this person, unique in the request.",
              examples = "adult")
          String ref,
      @NotNull @Valid @Schema(description = "The person's name.") Name name,
      @NotNull @Schema(description = "Date of birth.", examples = "1985-02-14") LocalDate birthDate,
      @NotNull @Schema(description = "The category that the hospital found.") Category category,
      @Schema(
              description =
                  "For PREGNANT: this is another pregnancy than that of a period in the last 280 days.")
          boolean newPregnancy,
      @Valid @JsonUnwrapped Identifiers numbers) {}
}
