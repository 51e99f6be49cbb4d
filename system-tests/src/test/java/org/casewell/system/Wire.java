package org.casewell.system;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.casewell.stack.DataDirectory;
import org.casewell.stack.Secrets;

/** A light HTTP client, for tests that send thousands of requests as one user with many roles. */
public final class Wire {

  public static final ObjectMapper JSON = new ObjectMapper();

  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** A status and a body. */
  public record Answer(int status, String text) {
    /** A missing node when the body is not JSON. */
    public JsonNode json() {
      try {
        return JSON.readTree(text);
      } catch (JsonProcessingException e) {
        return MissingNode.getInstance();
      }
    }

    public String at(String pointer) {
      return json().at(pointer).asText();
    }
  }

  private final int base;
  private final String token;

  public Wire(Suite suite, String user, String hospital) throws IOException {
    this(suite, user, Map.of("hospital", hospital));
  }

  public Wire(Suite suite, String user, Map<String, Object> claims) throws IOException {
    base = suite.base;
    token =
        new Secrets(new DataDirectory(suite.data))
            .token(
                user,
                claims,
                List.of(
                    "worker",
                    "supervisor",
                    "area-office",
                    "central-office",
                    "hospital",
                    "integrator",
                    "mailroom",
                    "auditor",
                    "admin"));
  }

  /** A request that counts as hung after a minute. */
  public HttpRequest.Builder to(int offset, String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + (base + offset) + path))
        .timeout(Duration.ofMinutes(1))
        .header("Authorization", "Bearer " + token);
  }

  public HttpRequest.Builder json(int offset, String method, String path, String day, String body) {
    return to(offset, path)
        .header("Business-Date", day)
        .header("Content-Type", "application/json")
        .method(method, HttpRequest.BodyPublishers.ofString(body));
  }

  public static Answer send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Answer(response.statusCode(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
