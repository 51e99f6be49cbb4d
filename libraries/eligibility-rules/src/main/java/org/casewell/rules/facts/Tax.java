package org.casewell.rules.facts;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A person's federal tax plans for the year. */
@Schema(description = "A person's federal tax plans for the year.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Tax(
    @Schema(description = "Expects to file a return.") boolean files,
    @Schema(description = "Files with the spouse. One of the two saying so is enough.")
        @Nullable Boolean jointly,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(description = "Refs of the dependants on the return.")
        List<String> claims,
    @Schema(description = "Is claimed as a dependant by someone who is not in this request.")
        boolean claimedByUnlisted,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(
            description =
                "Refs of children whom this filer has said they will not claim. A filer's baby under 1 who is at home and on nobody's return counts in the household unless listed here.")
        @Nullable List<String> doesNotClaim) {
  public static final Tax NONE = new Tax(false, null, List.of(), false);

  public Tax {
    claims = requireNonNullElse(claims, List.of());
  }

  /** Plans that rule nobody out. */
  public Tax(
      boolean files, @Nullable Boolean jointly, List<String> claims, boolean claimedByUnlisted) {
    this(files, jointly, claims, claimedByUnlisted, null);
  }

  /** Whether this filer has said that they will not claim the person. */
  public boolean rulesOut(String ref) {
    return doesNotClaim != null && doesNotClaim.contains(ref);
  }
}
