package org.casewell.eligibility.core.people;

import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.casewell.events.Name;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The names, birth date or numbers to search for a person by. */
@Schema(description = "What is known of the person sought. Give a name, a number, or both.")
public record PersonQuery(
    @Size(max = 100) @Schema(description = "Given names, or their first letters.", examples = "Ana")
        @Nullable String given,
    @Size(max = 100) @Schema(description = "Family name.", examples = "Reyes")
        @Nullable String family,
    @Schema(description = "Date of birth.") @Nullable LocalDate birthDate,
    @Pattern(regexp = Ssn.PATTERN, message = "must be nine digits, with or without dashes")
        @Schema(description = "Social Security number.")
        @Nullable String ssn,
    @Size(max = 20) @Schema(description = "State ID.") @Nullable String stateId,
    @Size(max = 8) @Schema(description = "The number by which payment-service knows a child.")
        @Nullable String dcn) {

  public static PersonQuery of(Name name, LocalDate birthDate, Identifiers numbers) {
    return new PersonQuery(
        name.given(), name.family(), birthDate, numbers.ssn(), null, numbers.dcn());
  }

  /** Leaves the SSN out. */
  @Override
  public String toString() {
    return "PersonQuery";
  }
}
