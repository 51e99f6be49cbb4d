package org.casewell.platform.input;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads single values from text, the same way in bodies, parameters and headers. */
public final class Scalars {
  private static final Pattern DATE = Pattern.compile("[1-9]\\d{3}-\\d\\d(-\\d\\d)?");
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Set<Class<?>> TEXTUAL =
      Set.of(String.class, LocalDate.class, YearMonth.class, UUID.class);

  private static final ClassValue<Map<String, Object>> CONSTANTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
          return Arrays.stream(type.getEnumConstants())
              .collect(toMap(constant -> ((Enum<?>) constant).name(), constant -> constant));
        }
      };

  private Scalars() {}

  /** Whether JSON carries this type as a string. */
  static boolean isTextual(Class<?> type) {
    return type.isEnum() || TEXTUAL.contains(type);
  }

  /** The value, or a 400 that names the field. */
  public static <T> T read(String field, String text, Class<T> type) {
    Object value = parse(text, type);
    if (value == null) {
      throw Refusal.invalid(field, "must be " + describe(type));
    }
    return type.cast(value);
  }

  /** The value, or nothing when the text is not one. */
  public static <T> Optional<T> tryRead(String text, Class<T> type) {
    return Optional.ofNullable(parse(text, type)).map(type::cast);
  }

  /** The value, or null when the text is not one. */
  static @Nullable Object parse(String text, Class<?> type) {
    if (type == String.class) {
      return isPrintable(text) ? text : null;
    }
    if (type.isEnum()) {
      return CONSTANTS.get(type).get(text);
    }
    if (type == UUID.class) {
      return ID.matcher(text).matches() ? UUID.fromString(text) : null;
    }
    if (type == Boolean.class) {
      return (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
    }
    if (type == Integer.class) {
      return text.matches("-?\\d{1,9}") ? Integer.valueOf(text) : null;
    }
    return dateOrMonth(text, type == LocalDate.class);
  }

  private static @Nullable Object dateOrMonth(String text, boolean withDay) {
    if (text.length() != (withDay ? 10 : 7) || !DATE.matcher(text).matches()) {
      return null;
    }
    try {
      YearMonth month =
          YearMonth.of(Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10));
      return withDay ? month.atDay(Integer.parseInt(text, 8, 10, 10)) : month;
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** What a value of the type looks like, to follow "must be". */
  static String describe(Class<?> type) {
    if (type.isEnum()) {
      return "one of "
          + Arrays.stream(type.getEnumConstants()).map(Object::toString).collect(joining(", "));
    }
    return switch (type.getSimpleName()) {
      case "String" -> "text with no control characters";
      case "LocalDate" -> "a date such as 2026-04-15";
      case "YearMonth" -> "a month such as 2026-04";
      case "UUID" -> "an id as the service gave it";
      case "Boolean", "boolean" -> "true or false";
      case "Integer", "int" -> "a whole number of at most 9 digits";
      case "BigDecimal" -> "a number of ordinary size, not in quotes";
      case "List" -> "a list";
      default -> "an object";
    };
  }

  private static boolean isPrintable(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      if (!isPrintable(text.codePointAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPrintable(int character) {
    boolean layout = character == '\n' || character == '\r' || character == '\t';
    return layout
        || !(Character.isISOControl(character)
            || Character.getType(character) == Character.SURROGATE
            || character == 0xFFFE
            || character == 0xFFFF);
  }
}
