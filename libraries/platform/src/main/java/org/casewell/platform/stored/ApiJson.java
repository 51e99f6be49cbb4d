package org.casewell.platform.stored;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;

/**
 * Writes JSON as clients see it, with no version mark. It is for text that is later handed out as
 * it is and never read back into a record: a waiting event, a kept answer or an export.
 */
@Singleton
public class ApiJson {
  private final ObjectMapper mapper;

  ApiJson(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  public String write(Object value) {
    try {
      return mapper.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
