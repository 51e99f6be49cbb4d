package org.casewell.eligibility.deciding.weighing;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Size;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The options of a request to decide a case. */
@Schema(
    description = "How to decide. The facts are the case's, so an empty object is enough.",
    examples = "{}")
public record DecisionRequest(
    @Schema(description = "Decide on today's ages and rules, although no change has been recorded.")
        boolean asOfToday,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of children or pregnant people who were enrolled through agency error or fraud, and so have no continuous eligibility.")
        @Nullable List<String> grantedInError) {

  public static final DecisionRequest PLAIN = new DecisionRequest(false, null);

  public List<String> unprotected() {
    return requireNonNullElse(grantedInError, List.of());
  }
}
