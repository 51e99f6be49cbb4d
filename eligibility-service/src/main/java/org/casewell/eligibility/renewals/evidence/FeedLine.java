package org.casewell.eligibility.renewals.evidence;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.casewell.eligibility.core.people.Ssn;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One line of a feed: whom it is about, and what the source says.")
public record FeedLine(
    @Size(max = 20) @Schema(description = "The person's state ID.", examples = "S100000017")
        @Nullable String stateId,
    @Pattern(regexp = Ssn.PATTERN, message = "must be nine digits, with or without dashes")
        @Schema(
            description =
                "The Social Security number, where there is no state ID. It is not stored.")
        @Nullable String ssn,
    @Valid @JsonUnwrapped Datum datum) {
  /** Leaves the number out. */
  @Override
  public String toString() {
    return "FeedLine";
  }
}
