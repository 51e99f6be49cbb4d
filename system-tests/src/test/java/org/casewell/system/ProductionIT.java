package org.casewell.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.matchesPattern;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same jars, started as production starts them. */
class ProductionIT {
  private final Suite suite = Suite.get();

  @ParameterizedTest
  @ValueSource(strings = {"eligibility-service", "payment-service", "notice-service"})
  void aServiceRefusesToStartWithoutAnOidcProvider(String service) {
    assertThat(refusal(service, "-Dcasewell.mode=production")).contains("CASEWELL_OIDC_URL");
  }

  @Test
  void aFixedKeyDoesNotStandInForOne() throws IOException {
    assertThat(
            refusal(
                "payment-service",
                "-Dquarkus.oidc.public-key="
                    + Files.readString(suite.data.resolve("run/public-key"))))
        .contains("CASEWELL_OIDC_URL");
  }

  @Test
  void withAProviderItsTokensWorkAndLocalOnesAndBusinessDateDoNot() throws Exception {
    int offset = 8;
    try (var provider = new StandInProvider()) {
      Map<String, String> settings = suite.settingsOf("eligibility");
      settings.putAll(
          Map.of(
              "CASEWELL_PAGES_ENABLED",
              "true",
              "CASEWELL_PAGES_SECRET",
              UUID.randomUUID().toString()));
      settings
          .keySet()
          .removeIf(name -> name.startsWith("QUARKUS_OIDC") || name.equals("CASEWELL_MODE"));
      settings.put("CASEWELL_OIDC_URL", provider.issuer());
      settings.put("CASEWELL_RATE_LIMIT", "10");
      Process service = suite.startAnother("eligibility", offset, settings);
      try {
        Function<String, RequestSpecification> with =
            token -> suite.anonymous(offset).header("Authorization", "Bearer " + token);

        with.apply(provider.token("casewell", "worker")).get("/v1/tasks").then().statusCode(200);
        with.apply(provider.token("casewell", "mailroom")).get("/v1/tasks").then().statusCode(403);
        with.apply(provider.token("another", "worker")).get("/v1/tasks").then().statusCode(401);
        suite.request(offset, "worker").get("/v1/tasks").then().statusCode(401);
        with.apply(provider.token("casewell", "worker"))
            .header("Business-Date", "2014-09-05")
            .get("/v1/tasks")
            .then()
            .statusCode(400)
            .body("errors[0].field", equalTo("Business-Date"));
        signsInToAPage(offset, provider);
        refusesBadTokens(with, provider);
        refusesAGoodTokenOnceItExpires(with, provider);
        limitsOneUser(with, provider);
      } finally {
        service.destroyForcibly().waitFor();
      }
    }
  }

  private static void refusesBadTokens(
      Function<String, RequestSpecification> with, StandInProvider provider) throws Exception {
    String[] worker = provider.token("casewell", "worker").split("\\.", -1);
    String[] mailroom = provider.token("casewell", "mailroom").split("\\.", -1);
    String noAlgorithm =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));

    assertThat(
            List.of(
                provider.token(
                    "pat", "casewell", "worker", Instant.now().minus(Duration.ofHours(2))),
                noAlgorithm + "." + worker[1] + ".",
                worker[0] + "." + worker[1] + ".",
                worker[0] + "." + worker[1] + "." + mailroom[2],
                "opaque"))
        .allSatisfy(
            token ->
                with.apply(token)
                    .get("/v1/tasks")
                    .then()
                    .statusCode(401)
                    .body("code", equalTo("UNAUTHENTICATED")));
  }

  private static void refusesAGoodTokenOnceItExpires(
      Function<String, RequestSpecification> with, StandInProvider provider) throws Exception {
    Instant expiry = Instant.now().plusSeconds(7);
    String brief = provider.token("brief", "casewell", "worker", expiry.minus(Duration.ofHours(1)));
    with.apply(brief).get("/v1/tasks").then().statusCode(200);

    await().atMost(Duration.ofMinutes(1)).until(() -> Instant.now().isAfter(expiry.plusSeconds(1)));

    with.apply(brief).get("/v1/tasks").then().statusCode(401);
  }

  private static void limitsOneUser(
      Function<String, RequestSpecification> with, StandInProvider provider) throws Exception {
    String greedy = provider.token("greedy", "casewell", "worker", Instant.now());
    List<Response> answers =
        Stream.generate(() -> with.apply(greedy).body("{}").post("/v1/determinations"))
            .limit(40)
            .toList();

    assertThat(answers.subList(0, 10)).allMatch(answer -> answer.statusCode() == 400);
    answers.stream()
        .filter(answer -> answer.statusCode() != 400)
        .findFirst()
        .orElseThrow()
        .then()
        .statusCode(429)
        .header("Retry-After", matchesPattern("[1-7]"))
        .body("code", equalTo("TOO_MANY_REQUESTS"));
    with.apply(provider.token("modest", "casewell", "worker", Instant.now()))
        .get("/v1/tasks")
        .then()
        .statusCode(200);
  }

  /** The authorization code flow, as a browser would walk it. The local link is not a way in. */
  private void signsInToAPage(int offset, StandInProvider provider) throws Exception {
    var cookies = new HashMap<String, String>();
    Function<String, Response> get =
        url -> {
          Response answer =
              suite
                  .anonymous(offset)
                  .urlEncodingEnabled(false)
                  .redirects()
                  .follow(false)
                  .cookies(cookies)
                  .get(url);
          cookies.putAll(answer.cookies());
          return answer;
        };
    String login =
        get.apply("/pages/sign-in?to=hospital&token=" + provider.token("casewell", "hospital"))
            .header("Location");
    assertThat(login).startsWith(provider.issuer() + "/authorize");
    cookies.clear();

    login = get.apply("/pages/hospital/new").header("Location");
    Response page =
        get.apply(
            "/pages/signed-in?code=any&"
                + Pattern.compile("state=[^&]+")
                    .matcher(login)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group());

    assertThat(get.apply(page.header("Location")).asString())
        .contains("Birch Harbor Hospital", "Approve and send");
    assertThat(get.apply("/pages/sign-out").header("Location"))
        .startsWith(provider.issuer() + "/end");
  }

  private String refusal(String service, String option) {
    Suite.Run start =
        suite.run(
            Map.of("QUARKUS_HTTP_HOST", "127.0.0.1", "QUARKUS_HTTP_PORT", "0"),
            Path.of(System.getProperty("java.home"), "bin/java").toString(),
            "-XX:TieredStopAtLevel=1",
            option,
            "-jar",
            "casewell/services/" + service + "/quarkus-run.jar");
    assertThat(start.exit()).isNotZero();
    return start.output();
  }
}
