package org.casewell.payment.edits;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;

/** A vendor's departmental vendor number (DVN), such as 000816402. */
public record Dvn(@JsonValue @Pattern(regexp = Dvn.PATTERN, message = Dvn.RULE) String text) {
  public static final String PATTERN = "\\d{9}";
  public static final String RULE = "must be 9 digits";
  public static final String DESCRIPTION = "The vendor's number (DVN): 9 digits.";

  /** For a filter that a request may leave out. */
  public static @Nullable Dvn ofNullable(@Nullable String text) {
    return text == null ? null : new Dvn(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
