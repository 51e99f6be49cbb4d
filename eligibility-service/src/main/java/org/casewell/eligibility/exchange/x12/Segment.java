package org.casewell.eligibility.exchange.x12;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One X12 segment, such as {@code DTP*356*D8*20260101}. Of a composite or repeated element, only
 * the first part is kept.
 */
public record Segment(String id, List<String> elements) {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("uuuuMMdd", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

  /** Dates are written as CCYYMMDD, and null as an empty element. */
  public static Segment of(String id, @Nullable Object... values) {
    return new Segment(
        id,
        Arrays.stream(values)
            .map(
                value ->
                    value == null
                        ? ""
                        : value instanceof LocalDate day ? DAY.format(day) : value.toString())
            .toList());
  }

  /** Counted from 1, as the standard does; empty past the end. */
  String at(int position) {
    return position > elements.size() ? "" : elements.get(position - 1);
  }

  boolean is(String other) {
    return id.equals(other);
  }

  static String range(LocalDate first, LocalDate last) {
    return DAY.format(first) + "-" + DAY.format(last);
  }

  static Optional<LocalDate> date(String text) {
    try {
      return text.length() == 8
          ? Optional.of(LocalDate.parse(text, DAY)).filter(day -> day.getYear() > 0)
          : Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Text in X12's own characters, cut to an element's length. */
  public static String text(String value, int most) {
    String plain =
        Normalizer.normalize(value, Normalizer.Form.NFKD)
            .replace('’', '\'')
            .replaceAll("\\p{M}", "")
            .replaceAll("[^ -~]", "?")
            .toUpperCase(Locale.ROOT)
            .strip();
    return plain.substring(0, Math.min(most, plain.length())).strip();
  }
}
