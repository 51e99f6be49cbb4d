package org.casewell.payment.edits;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.validation.constraints.Pattern;

/** The agency's code for a kind of service, such as MAIN for maintenance. */
public record ServiceCode(
    @JsonValue @Pattern(regexp = ServiceCode.PATTERN, message = ServiceCode.RULE) String text) {
  public static final String PATTERN = "[A-Z][A-Z0-9_]{1,19}";
  public static final String RULE = "must be a code in capital letters and digits";

  @Override
  public String toString() {
    return text;
  }
}
