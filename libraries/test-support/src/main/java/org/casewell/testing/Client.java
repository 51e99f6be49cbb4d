package org.casewell.testing;

import static io.restassured.RestAssured.given;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.casewell.stack.DataDirectory;
import org.casewell.stack.Secrets;

/** Requests to the service under test, with real signed tokens. */
public final class Client {
  private static final Map<List<String>, String> TOKENS = new ConcurrentHashMap<>();

  private Client() {}

  /** A JSON request by a user who is named after their one role. */
  public static RequestSpecification as(String role) {
    return as(role, role);
  }

  public static RequestSpecification as(String user, String role) {
    return given()
        .header(
            "Authorization",
            "Bearer "
                + TOKENS.computeIfAbsent(
                    List.of(System.getProperty(RealStack.DATA), user, role),
                    unused -> token(user, role)))
        .contentType("application/json");
  }

  /** A JSON request by a hospital's staff. */
  public static RequestSpecification asHospital(String id) {
    return given()
        .header("Authorization", "Bearer " + token("nurse", Map.of("hospital", id), "hospital"))
        .contentType("application/json");
  }

  /** A JSON request by a user whose token has more claims, such as {@code states}. */
  public static RequestSpecification with(String role, Map<String, Object> claims) {
    return given()
        .header("Authorization", "Bearer " + token(role, claims, role))
        .contentType("application/json");
  }

  public static String token(String user, String role) {
    return token(user, Map.of(), role);
  }

  private static synchronized String token(String user, Map<String, Object> claims, String role) {
    try {
      return new Secrets(new DataDirectory(Path.of(System.getProperty(RealStack.DATA))))
          .token(user, claims, List.of(role));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes the calls at the same moment, one thread each, and gives their results in order. */
  public static <T> List<T> atOnce(int clients, IntFunction<T> call) {
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    var gate = new Phaser(clients);
    try {
      List<CompletableFuture<T>> calls =
          IntStream.range(0, clients)
              .mapToObj(
                  client ->
                      CompletableFuture.supplyAsync(
                          () -> {
                            gate.arriveAndAwaitAdvance();
                            return call.apply(client);
                          },
                          threads))
              .toList();
      return calls.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdown();
    }
  }
}
