package org.casewell.notice.archive;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/**
 * The id of something that a letter gives notice of, such as a closure. It is a type of its own so
 * that it cannot be mixed up with a person's. It is stored as a plain UUID.
 */
public record MatterId(@JsonValue UUID value) {
  @Override
  public String toString() {
    return value.toString();
  }
}
