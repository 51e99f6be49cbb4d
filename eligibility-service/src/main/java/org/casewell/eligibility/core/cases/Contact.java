package org.casewell.eligibility.core.cases;

import java.util.Locale;
import org.casewell.events.Address;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "How a household is reached.")
@Stored("contact")
public record Contact(
    @Schema(description = "The language that the household prefers.", examples = "en")
        String language,
    @Schema(description = "Where letters go.") Address address,
    @Schema(description = "Who acts for the household, if anyone.", nullable = true)
        @Nullable Representative representative,
    @Schema(
            description = "The ref of the person whom the household has chosen to get its letters.",
            nullable = true)
        @Nullable String caseName) {

  public static final String LANGUAGE = "[A-Za-z]{2,3}(-[A-Za-z]{2,4})?";
  public static final String NOT_A_LANGUAGE = "must be a language tag such as en or es";

  public Contact {
    language = Locale.forLanguageTag(language).toLanguageTag();
  }

  public Contact at(Address other) {
    return new Contact(language, other, representative, caseName);
  }
}
