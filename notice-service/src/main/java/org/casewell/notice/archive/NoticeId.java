package org.casewell.notice.archive;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/**
 * The id of one written letter. It is a type of its own so that it cannot be taken for a case's, a
 * closure's or a batch's. Clients see a plain UUID.
 */
public record NoticeId(@JsonValue UUID value) {
  @Override
  public String toString() {
    return value.toString();
  }
}
