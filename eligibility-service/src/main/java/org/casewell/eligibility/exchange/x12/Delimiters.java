package org.casewell.eligibility.exchange.x12;

/** The four characters that separate the parts of an X12 file. The sender chooses them. */
public record Delimiters(char element, char repetition, char component, char segment) {
  public static final Delimiters USUAL = new Delimiters('*', '^', ':', '~');

  /** Whether they differ from each other, and from everything that an answer is written in. */
  boolean areUsable() {
    String all = "" + element + repetition + component + segment;
    return all.chars().distinct().count() == all.length()
        && all.chars()
            .allMatch(
                one -> one < 127 && !Character.isLetterOrDigit(one) && " -.".indexOf(one) < 0);
  }

  /** X12 has no escape, so a separator in a value becomes a space. */
  String clean(String value) {
    return value
        .replace(element, ' ')
        .replace(repetition, ' ')
        .replace(component, ' ')
        .replace(segment, ' ')
        .replaceAll("[^ -~]", "?");
  }
}
