package org.casewell.platform.problem;

import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One thing wrong with a request. The message never repeats what was sent. */
@Schema(description = "One thing wrong with a request.")
public record Fault(
    @Schema(
            description =
                "The path of the field, or the name of the parameter or header. Empty for the body as a whole.",
            examples = "people[1].birthDate")
        String field,
    @Schema(description = "What is wrong with it.", examples = "is required") String message) {
  private static final Pattern DIGIT_RUN = Pattern.compile("\\d[\\d -]{7,}\\d");

  /** A name that the client made up, cut short and with anything like an SSN masked. */
  public static String safeToRepeat(String name) {
    return DIGIT_RUN.matcher(name.length() > 64 ? name.substring(0, 64) : name).replaceAll("***");
  }
}
