package org.casewell.platform.input;

import static java.util.stream.Collectors.toSet;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares and copies public records field by field, so that a new field is never forgotten. */
public final class RecordFields {
  private RecordFields() {}

  /** A record like {@code onto}, with the named fields of {@code from}. */
  @SuppressWarnings("unchecked") // It is built by the constructor of onto's own class.
  public static <T extends Record> T copy(Set<String> names, T from, T onto) {
    RecordComponent[] fields = onto.getClass().getRecordComponents();
    var values = new @Nullable Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      values[i] = read(fields[i], names.contains(fields[i].getName()) ? from : onto);
    }
    return (T) Shape.of(onto.getClass()).build(values);
  }

  /** The names of the fields in which two records differ. */
  public static <T extends Record> Set<String> differing(T one, T other) {
    return Arrays.stream(one.getClass().getRecordComponents())
        .filter(field -> !Objects.equals(read(field, one), read(field, other)))
        .map(RecordComponent::getName)
        .collect(toSet());
  }

  private static @Nullable Object read(RecordComponent field, Record of) {
    try {
      return field.getAccessor().invoke(of);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
