package org.casewell.platform.input;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Reads the record that a route takes as its body, within the size limit. */
@Provider
@Consumes(APPLICATION_JSON)
@Priority(Priorities.USER - 100)
public class JsonBodyReader implements MessageBodyReader<Record> {
  private final JsonBodies bodies;
  private final CurrentVertxRequest request;

  JsonBodyReader(JsonBodies bodies, CurrentVertxRequest request) {
    this.bodies = bodies;
    this.request = request;
  }

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type.isRecord();
  }

  @Override
  public Record readFrom(
      Class<Record> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream body) {
    JsonNode tree =
        JsonBodies.parse(RequestContent.read(body, JsonBodies.MAX_BYTES, JsonBodies::tooLarge));
    RequestContent.keep(request.getCurrent(), () -> JsonBodies.canonical(tree));
    return bodies.bind(tree, type);
  }
}
