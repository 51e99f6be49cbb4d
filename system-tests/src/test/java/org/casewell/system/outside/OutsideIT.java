package org.casewell.system.outside;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import com.sun.net.httpserver.HttpServer;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.casewell.system.Browser;
import org.casewell.system.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.openqa.selenium.Keys;

/**
 * The jars in production mode, set up by environment alone. It uses ports 8081 to 8083, which the
 * realm names.
 */
@EnabledIfSystemProperty(named = "outside", matches = ".*")
class OutsideIT {

  private static final String ADDRESS =
      "\"address\": {\"line1\": \"7 Spruce Way\", \"city\": \"Nome\", \"state\": \"AK\", \"zip\": \"99762\"}";

  private static final List<String> SPANS = new CopyOnWriteArrayList<>();
  private static final List<Process> SERVICES = new ArrayList<>();

  private static Servers servers;
  private static Process kafka;
  private static HttpServer collector;

  @BeforeAll
  static void start() throws Exception {
    servers = new Servers();
    servers.startKeycloak();
    servers.startPostgres();
    kafka = servers.startKafka();
    collector = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    collector.createContext(
        "/v1/traces",
        exchange -> {
          SPANS.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
          exchange.sendResponseHeaders(200, -1);
        });
    collector.start();
    await()
        .atMost(Duration.ofMinutes(5))
        .ignoreExceptions()
        .until(() -> given().get(servers.keycloak + "/realms/casewell").statusCode() == 200);
    startServices();
  }

  @AfterAll
  static void stop() {
    servers.close();
    collector.stop(0);
  }

  @Test
  void aClientsTokenWorksWithinItsRolesAndOneTraceReachesTheCollector() {
    String trace =
        client(1)
            .body("{}")
            .post("/v1/cases/" + register("987654322") + "/decisions")
            .then()
            .statusCode(201)
            .extract()
            .header("Trace-Id");
    client(1).get("/v1/audit-entries").then().statusCode(403);
    given().port(8081).auth().oauth2(adminToken()).get("/v1/cases").then().statusCode(401);

    String id = new String(HexFormat.of().parseHex(trace), ISO_8859_1);
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () ->
                assertThat(SPANS.toString())
                    .containsPattern("(?s)" + Pattern.quote(id) + ".{0,60}POST /v1/cases")
                    .containsPattern(
                        "(?s)" + Pattern.quote(id) + ".{0,60}org.casewell.CaseDecided"));
    assertThat(SPANS.toString()).doesNotContain("987654322");
  }

  @Test
  void aNurseSignsInAndOut() throws IOException {
    grant(user("service-account-casewell-client"), "admin");
    client(1)
        .body(
            "{\"name\": \"Birch Harbor Hospital\", \"state\": \"AK\", \"region\": \"CENTRAL\", \"caseload\": \"01\", \"qualifiedFrom\": \"2014-01-01\"}")
        .put("/v1/hospitals/birch")
        .then()
        .statusCode(201);
    realm()
        .body(
            Map.of(
                "username",
                "nurse",
                "enabled",
                true,
                "attributes",
                Map.of("hospital", List.of("birch")),
                "credentials",
                List.of(Map.of("type", "password", "value", servers.secret))))
        .post("/users")
        .then()
        .statusCode(201);
    grant(user("nurse"), "hospital");

    try (var browser = new Browser()) {
      browser.open("http://localhost:8081/pages/hospital");
      browser.element("username").sendKeys("nurse", Keys.TAB, servers.secret);
      browser.press("kc-login");
      assertThat(browser.text()).contains("Birch Harbor Hospital");

      browser.open("http://localhost:8083/pages/coupons/" + UUID.randomUUID());
      assertThat(browser.text()).contains("The coupons are not ready yet");
      browser.open("http://localhost:8081/pages/cases");
      assertThat(browser.text()).contains("Forbidden");

      browser.open("http://localhost:8081/pages/sign-out");
      browser.open("http://localhost:8081/pages/hospital");
      assertThat(browser.text()).contains("Sign in to your account");
    }
  }

  /**
   * One event is still in the outbox when the dumps are taken, and Kafka is lost with the
   * databases.
   */
  @Test
  void dumpsRestoreIntoEmptyServers() throws Exception {
    String first = register("987654323");
    String decision =
        client(1).body("{}").post("/v1/cases/" + first + "/decisions").header("Location");
    byte[] letter = awaitLetter(first);
    kafka.destroyForcibly().waitFor();
    String second = register("987654324");
    client(1).body("{}").post("/v1/cases/" + second + "/decisions").then().statusCode(201);
    for (Process service : SERVICES) {
      service.destroy();
      service.waitFor();
    }

    for (String name : Database.SERVICES) {
      servers.run("pg_dump", "-U", name, "-Fc", "-f", name + ".dump", name);
      servers.run("dropdb", name);
      servers.run("createdb", "-O", name, name);
      servers.run("pg_restore", "-U", name, "-d", name, "--single-transaction", name + ".dump");
    }
    kafka = servers.startKafka();
    startServices();

    assertThat(awaitLetter(first)).isEqualTo(letter);
    assertThat(awaitLetter(second)).startsWith("%PDF".getBytes(UTF_8));
    client(1).get(decision + "/replay").then().body("matches", equalTo(true));
    client(1)
        .body(Map.of("ssn", "987654323"))
        .post("/v1/people/searches")
        .then()
        .body("items", hasSize(1));
  }

  private static void startServices() throws IOException {
    for (String name : Database.SERVICES) {
      var settings =
          new HashMap<>(
              Map.of(
                  "CASEWELL_OIDC_URL",
                  servers.keycloak + "/realms/casewell",
                  "CASEWELL_DB_URL",
                  "jdbc:postgresql://127.0.0.1:" + (servers.base + 4) + "/" + name,
                  "CASEWELL_DB_USER",
                  name,
                  "CASEWELL_KAFKA_SERVERS",
                  "127.0.0.1:" + (servers.base + 5),
                  "KAFKA_SECURITY_PROTOCOL",
                  "SASL_PLAINTEXT",
                  "KAFKA_SASL_MECHANISM",
                  "PLAIN",
                  "KAFKA_SASL_JAAS_CONFIG",
                  servers.kafkaLogin() + ";",
                  "CASEWELL_PAGES_ENABLED",
                  "true",
                  "CASEWELL_TRACES_URL",
                  "http://127.0.0.1:" + collector.getAddress().getPort(),
                  "QUARKUS_HTTP_HOST",
                  "127.0.0.1"));
      settings.put("CASEWELL_TRACES_SHARE", "1");
      List.of("CASEWELL_DB_PASSWORD", "CASEWELL_DATA_KEY", "CASEWELL_PAGES_SECRET")
          .forEach(secret -> settings.put(secret, servers.secret));
      SERVICES.add(
          servers.start(
              name,
              settings,
              Servers.JAVA,
              "-Xmx512m",
              "-jar",
              Servers.ARCHIVE.resolve("services/" + name + "-service/quarkus-run.jar").toString()));
    }
    await()
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .until(
            () ->
                Stream.of(8081, 8082, 8083)
                    .allMatch(
                        port -> given().port(port).get("/q/health/ready").statusCode() == 200));
  }

  private static String register(String ssn) {
    return client(1)
        .body(
            """
        {"state": "AK", "appliedOn": "2026-06-15", %s, "people": [{"ref": "nora", "name": {"given": "Nora", "family": "Kade"}, "ssn": "%s", "birthDate": "1995-02-1%s", "citizenship": "CITIZEN"}]}
        """
                .formatted(ADDRESS, ssn, ssn.substring(8)))
        .post("/v1/cases")
        .then()
        .statusCode(201)
        .extract()
        .path("id");
  }

  private static byte[] awaitLetter(String caseId) {
    List<String> ids =
        await()
            .atMost(Duration.ofMinutes(2))
            .until(
                () -> client(3).get("/v1/notices?caseId=" + caseId).<List<String>>path("items.id"),
                found -> found.size() == 1);
    return client(3).accept("application/pdf").get("/v1/notices/" + ids.get(0)).asByteArray();
  }

  private static RequestSpecification client(int service) {
    String token =
        given()
            .auth()
            .preemptive()
            .basic("casewell-client", servers.secret)
            .formParam("grant_type", "client_credentials")
            .post(servers.keycloak + "/realms/casewell/protocol/openid-connect/token")
            .path("access_token");
    return given().port(8080 + service).auth().oauth2(token).contentType("application/json");
  }

  private static String adminToken() {
    return given()
        .formParams(
            Map.of(
                "grant_type",
                "password",
                "client_id",
                "admin-cli",
                "username",
                "admin",
                "password",
                servers.secret))
        .post(servers.keycloak + "/realms/master/protocol/openid-connect/token")
        .path("access_token");
  }

  private static RequestSpecification realm() {
    return given()
        .baseUri(servers.keycloak)
        .basePath("/admin/realms/casewell")
        .auth()
        .oauth2(adminToken())
        .contentType("application/json");
  }

  private static String user(String name) {
    return realm().get("/users?exact=true&username=" + name).path("[0].id");
  }

  private static void grant(String user, String role) {
    realm()
        .body("[" + realm().get("/roles/" + role).asString() + "]")
        .post("/users/" + user + "/role-mappings/realm")
        .then()
        .statusCode(204);
  }
}
