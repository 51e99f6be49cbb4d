package org.casewell.eligibility.core.people;

import jakarta.validation.constraints.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A person's Social Security number, sex and other details that tell namesakes apart. */
@Schema(description = "What tells a person from others, besides a name and a birth date.")
public record Identifiers(
    @Pattern(regexp = Ssn.PATTERN, message = "must be nine digits, with or without dashes")
        @Schema(
            description =
                "Social Security number. It is stored encrypted and never returned. A missing one does not block approval; all zeros or all nines mean none.")
        @Nullable String ssn,
    @Schema(
            description =
                "Why there is none. When omitted, an ssn of nines means APPLIED_FOR, and one of zeros NOT_APPLIED_FOR.")
        @Nullable WithoutSsn withoutSsn,
    @Schema(description = "Sex.") @Nullable Sex sex,
    @Pattern(regexp = "\\d{8}", message = "must be 8 digits")
        @Schema(
            description = "The number by which payment-service knows this child.",
            examples = "00417253")
        @Nullable String dcn,
    @Pattern(regexp = "[0-9A-Za-z -]{7,16}", message = "must be 7 to 16 letters and digits")
        @Schema(
            description =
                "Medicare number. It is stored encrypted, and only a correction replaces it.")
        @Nullable String medicareNumber) {

  public Identifiers {
    if (withoutSsn == null && ssn != null && ssn.matches(Ssn.PATTERN) && Ssn.of(ssn).isEmpty()) {
      withoutSsn = ssn.startsWith("9") ? WithoutSsn.APPLIED_FOR : WithoutSsn.NOT_APPLIED_FOR;
    }
  }

  public static Identifiers ofChild(String dcn) {
    return new Identifiers(null, null, null, dcn, null);
  }

  /** Leaves the numbers out. */
  @Override
  public String toString() {
    return "Identifiers";
  }
}
