package org.casewell.testing.stored;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of single value that a stored record may hold, each with an example. */
enum Scalar {
  TEXT("text", String.class),
  FLAG(true, boolean.class, Boolean.class),
  INTEGER(1, int.class, Integer.class),
  LONG(1, long.class, Long.class),
  DECIMAL(new BigDecimal("1.50"), BigDecimal.class),
  UUID("00000000-0000-4000-8000-000000000001", java.util.UUID.class),
  DATE("2026-06-15", LocalDate.class),
  MONTH("2026-06", YearMonth.class),
  INSTANT("2026-06-15T12:00:00Z", Instant.class);

  @SuppressWarnings("ImmutableEnumChecker") // Every example is immutable.
  final Object example;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<Class<?>> types;

  Scalar(Object example, Class<?>... types) {
    this.example = example;
    this.types = List.of(types);
  }

  static Scalar of(Class<?> type) {
    return Arrays.stream(values())
        .filter(scalar -> scalar.types.contains(type))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "A stored record holds a %s. Use a record, an enum, a list or a map, or add the type to %s."
                        .formatted(type.getName(), Scalar.class.getName())));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
