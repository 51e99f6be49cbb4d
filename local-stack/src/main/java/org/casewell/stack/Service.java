package org.casewell.stack;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;

/** One of the three Quarkus services. */
final class Service extends Daemon {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(Duration.ofSeconds(2))
          .build();

  /** These may be relative to where the command is run, which is not where a service runs. */
  private static final List<String> PATHS =
      List.of(
          "CASEWELL_POLICY_DIR",
          "CASEWELL_AGENCY_LOGO",
          "CASEWELL_AGENCY_ENCLOSURES",
          "CASEWELL_AGENCY_FONTS");

  private final Path home;
  private final String database;
  private final int port;
  private final Postgres postgres;
  private final Ports ports;

  Service(
      String database, int offset, DataDirectory data, Path home, Postgres postgres, Ports ports) {
    super(database + "-service", data);
    this.home = home;
    this.database = database;
    this.port = ports.base() + offset;
    this.postgres = postgres;
    this.ports = ports;
  }

  @Override
  public void start() throws IOException, InterruptedException {
    postgres.ensureDatabase(database);
    Path program = data.install(name(), home.resolve("services").resolve(name()), file -> true);
    var environment = new HashMap<>(ServiceSettings.of(database, data, postgres, ports));
    environment.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
    environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
    environment.put("CASEWELL_NOTICE_URL", "http://" + Ports.LOOPBACK + ":" + (ports.base() + 3));
    for (String setting : PATHS) {
      String path = System.getenv(setting);
      if (path != null && !path.isEmpty()) {
        environment.put(setting, Path.of(path).toAbsolutePath().toString());
      }
    }
    launch(
        java("-Djava.awt.headless=true", "-jar", program.resolve("quarkus-run.jar").toString()),
        environment);
  }

  String url(String path) {
    return "http://" + Ports.LOOPBACK + ":" + port + path;
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofSeconds(60));
  }

  HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
  }

  @Override
  boolean isReady() {
    try {
      return send(request("/q/health/ready").timeout(Duration.ofSeconds(10))).statusCode() == 200;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  List<Integer> ports() {
    return List.of(port);
  }
}
