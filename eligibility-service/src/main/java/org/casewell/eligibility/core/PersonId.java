package org.casewell.eligibility.core;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A person's id. It is a type of its own so that it cannot be mixed up with a case's or a record's.
 * Clients and the database see a UUID.
 */
public record PersonId(@JsonValue UUID value) {
  public static @Nullable PersonId ofNullable(@Nullable UUID value) {
    return value == null ? null : new PersonId(value);
  }

  /** The argument for a condition {@code = any(?)}. */
  public static Object array(Collection<PersonId> ids) {
    return ids.stream().map(PersonId::value).toArray(UUID[]::new);
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
