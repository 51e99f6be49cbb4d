package org.casewell.eligibility.casework.changes;

import static java.util.stream.Collectors.toSet;

import jakarta.validation.Valid;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.platform.input.Patch;
import org.casewell.rules.facts.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * The facts of one member that have changed. {@link AmendmentSchema} lists its fields for OpenAPI.
 */
@Schema(
    description =
        "Some of a member's facts. Each fact that is named is replaced whole, null removes it, and the others stay.")
public record Amendment(
    @Valid @Schema(hidden = true) Person values, @Schema(hidden = true) Set<String> named)
    implements Patch<Person> {

  /** The ref counts as named, so that it is required. */
  public Amendment {
    named = Stream.concat(named.stream(), Stream.of("ref")).collect(toSet());
  }

  public String ref() {
    return values.ref();
  }

  boolean names(String fact) {
    return named.contains(fact);
  }
}
