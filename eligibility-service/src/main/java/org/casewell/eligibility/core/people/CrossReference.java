package org.casewell.eligibility.core.people;

import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Another record that may be, is, or is not this person.")
public record CrossReference(
    @NotNull @Schema(description = "The other record's id.") UUID otherId,
    @NotNull @Schema(description = "What is known of the two.") Relation finding) {
  @Schema(description = "What is known of two records. SAME_PERSON links them without merging.")
  public enum Relation {
    POSSIBLE_DUPLICATE,
    SAME_PERSON,
    DIFFERENT_PEOPLE
  }
}
