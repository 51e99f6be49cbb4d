package org.casewell.eligibility.core.people;

import jakarta.validation.constraints.NotNull;
import org.casewell.eligibility.core.PersonId;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Another record that may be, is, or is not this person.")
public record CrossReference(
    @NotNull @Schema(description = "The other record's id.") PersonId otherId,
    @NotNull @Schema(description = "What is known of the two.") Relation finding) {
  @Schema(description = "What is known of two records. SAME_PERSON links them without merging.")
  public enum Relation {
    POSSIBLE_DUPLICATE,
    SAME_PERSON,
    DIFFERENT_PEOPLE
  }
}
