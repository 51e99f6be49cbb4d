package org.casewell.payment.edits;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;

/** A child's departmental client number (DCN), such as 00417253. */
public record Dcn(@JsonValue @Pattern(regexp = Dcn.PATTERN, message = Dcn.RULE) String text) {
  public static final String PATTERN = "\\d{8}";
  public static final String RULE = "must be 8 digits";
  public static final String DESCRIPTION = "The child's number (DCN): 8 digits.";

  /** For a filter that a request may leave out. */
  public static @Nullable Dcn ofNullable(@Nullable String text) {
    return text == null ? null : new Dcn(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
