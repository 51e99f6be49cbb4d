package org.casewell.testing.stored;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one place in a stored record's JSON holds.
 *
 * @param kind "record", "list", "map", "code" or the label of a {@link Scalar}
 * @param optional whether the Java field is {@code @Nullable}
 * @param codes the constants of an enum, or of a map's keys
 */
record Field(String kind, boolean optional, List<String> codes) {
  static final String CODE = "code";

  /** Reads what {@link #text} wrote. */
  static Field parse(String text) {
    List<String> words = List.of(text.split(" "));
    String kind = words.get(0);
    return new Field(kind.replace("?", ""), kind.endsWith("?"), words.subList(1, words.size()));
  }

  /** For example "date", or "code? OPEN CLOSED" for a nullable enum. */
  String text() {
    return String.join(
        " ", Stream.concat(Stream.of(kind + (optional ? "?" : "")), codes.stream()).toList());
  }

  /** The ways in which a value that was stored as the earlier field would not fit this one. */
  Stream<String> breaksOf(Field earlier) {
    if (!kind.equals(earlier.kind)) {
      return Stream.of("was " + earlier.kind + " and is now " + kind);
    }
    return Stream.concat(
        earlier.optional && !optional ? Stream.of("is no longer nullable") : Stream.empty(),
        earlier.codes.stream()
            .filter(code -> !codes.contains(code))
            .map(code -> "has lost the code " + code));
  }
}
