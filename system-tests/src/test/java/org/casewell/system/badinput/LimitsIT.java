package org.casewell.system.badinput;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.UUID;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.casewell.testing.Client;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * Input at and past the limits of docs/api.md. The services have 512 MB heaps, and exit if one runs
 * out.
 */
@Order(Order.DEFAULT + 2)
class LimitsIT {

  private static final int MEGABYTE = 1 << 20;

  private final Suite suite = Suite.get();

  /** Each body is said to be larger than the heap, and is refused although its end never comes. */
  @Test
  void everyOperationRefusesABodyPastItsLimitWithoutReadingItAll() throws IOException {
    var probe = new Probe(suite);
    String token =
        probe.wire.to(1, "/").build().headers().firstValue("Authorization").orElseThrow();
    for (Operation operation : Operation.all()) {
      for (String type : operation.mediaTypes()) {
        boolean streamed = operation.path().endsWith("/batch");
        int limit =
            streamed
                ? 0
                : type.equals("application/json")
                    ? MEGABYTE
                    : type.endsWith("x12") ? 4 * MEGABYTE : 32 * MEGABYTE;
        String path =
            operation
                .path()
                .replace("{state}", "PA")
                .replace("{dcn}", "50000009")
                .replace("{dvn}", "500000009")
                .replaceAll("\\{\\w+}", new UUID(0, 1).toString());
        try (var socket =
            new Socket(InetAddress.getLoopbackAddress(), suite.base + operation.service())) {
          socket.setSoTimeout(60_000);
          socket
              .getOutputStream()
              .write(
                  "%s %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n"
                      .formatted(
                          operation.method(),
                          path,
                          token,
                          type,
                          (streamed ? 1025L : 900L) * MEGABYTE)
                      .getBytes(US_ASCII));
          socket.getOutputStream().write(new byte[limit + 1]);

          assertThat(
                  new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))
                      .readLine())
              .as("%s, %s", operation, type)
              .startsWith("HTTP/1.1 413");
        }
      }
    }
  }

  @Test
  void aDozenOfTheLargestFilesAtOnceDoNotExhaustTheHeap() throws IOException {
    var wire = new Wire(suite, "importer", "demo");
    String header = "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount\n";
    byte[] file = (header + "é".repeat(31 * MEGABYTE / 2)).getBytes(UTF_8);

    List<Integer> statuses =
        Client.atOnce(
            12,
            client ->
                Wire.send(
                        wire.to(2, "/v1/payments/imports")
                            .header("Content-Type", "text/csv")
                            .POST(HttpRequest.BodyPublishers.ofByteArray(file)))
                    .status());

    assertThat(statuses).contains(400).isSubsetOf(400, 429);
  }

  @Test
  void aRowPastTheLastThatIsAllowedRefusesTheFile() {
    suite
        .payments("worker")
        .contentType("text/csv")
        .body(
            "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount\n"
                + "1,1,CT,ITPO,2026-04,1,30\n".repeat(150_001))
        .post("/v1/payments/imports")
        .then()
        .statusCode(413)
        .body("detail", containsString("rows"));
  }
}
