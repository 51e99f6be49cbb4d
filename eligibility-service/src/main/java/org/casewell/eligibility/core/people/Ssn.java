package org.casewell.eligibility.core.people;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Social Security number. It prints masked, so that it cannot reach a log by accident. */
public record Ssn(String digits) {
  public static final String PATTERN = "\\d{3}[- ]?\\d{2}[- ]?\\d{4}";
  private static final String MASK = "***-**-****";
  private static final Pattern IN_TEXT =
      Pattern.compile("(?<![\\d-])(\\d{3}[- ]\\d{2}[- ]\\d{4}|\\d{9})(?!-?\\d)");

  /** Nothing for all zeros or all nines, which older systems write for a missing number. */
  public static Optional<Ssn> of(@Nullable String written) {
    return Optional.ofNullable(written)
        .map(text -> text.replaceAll("\\D", ""))
        .filter(digits -> !digits.matches("0+|9+"))
        .map(Ssn::new);
  }

  /** Free text with anything that looks like a number masked. */
  public static String maskIn(String text) {
    return IN_TEXT.matcher(text).replaceAll(MASK);
  }

  @Override
  public String toString() {
    return MASK;
  }
}
