package org.casewell.rules;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The result for every applicant. */
@Schema(description = "The result for every applicant.")
public record Determination(
    @Schema(
            description = "A hash of the policy tables that were used.",
            examples = "3f9c1b7e52a04d6688e1c0aa")
        String policyVersion,
    @Schema(description = "One entry for each applicant, in the order of the request.")
        List<PersonResult> people) {

  public Determination withoutTraces() {
    return new Determination(
        policyVersion, people.stream().map(PersonResult::withoutTrace).toList());
  }
}
