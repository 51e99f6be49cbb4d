package org.casewell.eligibility.core;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A case's id. It is a type of its own so that it cannot be mixed up with a person's or a record's.
 * Clients and the database see a UUID.
 */
public record CaseId(@JsonValue UUID value) {
  public static @Nullable CaseId ofNullable(@Nullable UUID value) {
    return value == null ? null : new CaseId(value);
  }

  /** The argument for a condition {@code = any(?)}. */
  public static Object array(Collection<CaseId> ids) {
    return ids.stream().map(CaseId::value).toArray(UUID[]::new);
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
