package org.casewell.eligibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class DeterminationTest {
  private static final String FAMILY =
      """
      {"state": "PA", "date": "2026-06-15", "people": [{"ref": "ana", "birthDate": "1990-04-02", "citizenship": "CITIZEN", \
      "incomes": [{"type": "WAGES", "amount": 2705, "frequency": "MONTHLY"}], "tax": {"files": true, "claims": ["cleo"]}}, \
      {"ref": "cleo", "birthDate": "2021-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}""";

  @TestHTTPResource("/v1/determinations/batch")
  URI batch;

  /** $2,705 is 150% for two: over the adults' 138%, and within the 162% of a child under 6. */
  @Test
  void eachApplicantGetsAResultWithReasonsAndATrace() {
    JsonPath answer =
        as("hospital")
            .body(FAMILY)
            .post("/v1/determinations")
            .then()
            .statusCode(200)
            .extract()
            .jsonPath();

    assertThat(answer.<String, Object>getMap("people[0]"))
        .containsEntry("eligible", false)
        .containsEntry("program", null)
        .containsEntry("householdSize", 2)
        .containsEntry("percentOfPoverty", 150f);
    assertThat(answer.getString("people[0].reasons[0].text")).contains("$2,705.00", "$2,488.60");
    assertThat(answer.getString("people[0].reasons[0].citation")).isEqualTo("42 CFR 435.119");
    assertThat(answer.<String, Object>getMap("people[1]"))
        .containsEntry("program", "MEDICAID")
        .containsEntry("category", "CHILD")
        .containsKey("trace");
    assertThat(
            as("worker")
                .body(FAMILY)
                .post("/v1/determinations?trace=false")
                .jsonPath()
                .getMap("people[1]"))
        .doesNotContainKey("trace");
  }

  @Test
  void faultsOfShapeAreListedTogether() {
    as("worker")
        .body(
            """
        {"state": "ZZ", "people": [{"ref": "a", "birthdate": "1990-01-01", "incomes": [{"type": "WAGES", "amount": 1.234}]},
          {"ref": "b", "birthDate": "1990-01-01", "applying": false}]}""")
        .post("/v1/determinations")
        .then()
        .statusCode(400)
        .body(
            "errors.field",
            containsInAnyOrder(
                "state",
                "date",
                "people[0].birthdate",
                "people[0].birthDate",
                "people[0].citizenship",
                "people[0].incomes[0].amount",
                "people[0].incomes[0].frequency"));
  }

  @Test
  void anImpossibleFamilyIs400AndADateWithNoPolicy422() {
    as("worker")
        .body(FAMILY.replace("[\"ana\"]", "[\"cleo\"]"))
        .post("/v1/determinations")
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("people[1].parents[0]"));
    as("worker")
        .body(FAMILY.replace("2026-06-15", "2017-12-31"))
        .post("/v1/determinations")
        .then()
        .statusCode(422)
        .body("code", equalTo("NO_POLICY"));
  }

  @ParameterizedTest
  @CsvSource({"50, 200", "51, 400"})
  void fiftyPeopleAtMost(int count, int status) {
    String people =
        IntStream.range(0, count)
            .mapToObj(
                "{\"ref\": \"p%d\", \"birthDate\": \"1990-01-01\", \"citizenship\": \"CITIZEN\"}"
                    ::formatted)
            .collect(joining(","));

    as("worker")
        .body("{\"state\": \"PA\", \"date\": \"2026-06-15\", \"people\": [" + people + "]}")
        .post("/v1/determinations")
        .then()
        .statusCode(status);
  }

  @Test
  void aBadLineOfABatchGetsAnErrorAndTheRestGoOn() {
    String body =
        String.join(
            "\r\n",
            "\uFEFF" + FAMILY,
            "{oops",
            "",
            FAMILY.replace("2026", "2001"),
            "x".repeat(2_000_000),
            FAMILY.replace("[\"ana\"]", "[\"x\"]"),
            FAMILY);

    List<JsonPath> answers =
        as("integrator")
            .contentType("application/x-ndjson")
            .body(body.getBytes(UTF_8))
            .post("/v1/determinations/batch")
            .then()
            .statusCode(200)
            .extract()
            .asString()
            .lines()
            .map(JsonPath::new)
            .toList();

    assertThat(answers)
        .extracting(
            line -> line.get("line"),
            line -> line.get("status"),
            line -> line.get("people?.size()"))
        .containsExactly(
            tuple(null, null, 2),
            tuple(2, 400, null),
            tuple(4, 422, null),
            tuple(5, 413, null),
            tuple(6, 400, null),
            tuple(null, null, 2));
  }

  @Test
  void aBatchIsAnsweredWhileItIsStillBeingSent() throws IOException {
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), batch.getPort())) {
      socket.setSoTimeout(60_000);
      String line = FAMILY + "\n";
      socket
          .getOutputStream()
          .write(
              ("POST "
                      + batch.getPath()
                      + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                      + Client.token("w", "worker")
                      + "\r\nContent-Type: application/x-ndjson\r\nTransfer-Encoding: chunked\r\n\r\n"
                      + Integer.toHexString(line.length())
                      + "\r\n"
                      + line
                      + "\r\n")
                  .getBytes(UTF_8));

      var answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));

      assertThat(answer.lines().filter(text -> text.contains("policyVersion")).findFirst())
          .isPresent();
      socket.getOutputStream().write("0\r\n\r\n".getBytes(UTF_8));
    }
  }

  @Test
  void policyShowsEachFigureWithItsSourcesAndHowCurrentItIs() {
    JsonPath policy =
        as("worker")
            .get("/v1/policy/PA?date=2026-02-15")
            .then()
            .statusCode(200)
            .extract()
            .jsonPath();

    assertThat(policy.<String, Object>getMap("figures.find { it.name == 'limits.adult' }"))
        .containsEntry("value", Map.of("percent", 133))
        .containsEntry("confirmed", true)
        .containsEntry("currentAsOf", "2026-01-01");
    assertThat(policy.getInt("figures.find { it.name == 'poverty.guideline' }.value.sizes[0]"))
        .isEqualTo(15650);
    assertThat(policy.getList("figures.sources", List.class)).noneMatch(List::isEmpty);
    as("worker").get("/v1/policy/PA?date=2010-01-01").then().statusCode(422);
    as("worker")
        .get("/v1/policy/XX")
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("state"));
  }

  /** 42 USC 1396d(p)(2)(D): $1,346 less the rise of $36 and the $20 is within QMB's $1,305. */
  @Test
  void aStatedRiseIsCheckedAndLeftOutAndOtherGroupsAreNamed() {
    String retiree =
        """
        {"state": "TX", "date": "2026-01-15", "people": [{"ref": "a", "birthDate": "1950-07-07", "citizenship": "CITIZEN",
         "medicare": true, "premiumFreePartA": true, "longTermCare": true, "resources": [], "ssiHistory": {"received": false},
         "incomes": [{"type": "SOCIAL_SECURITY", "amount": 1346, "frequency": "MONTHLY", "costOfLivingRise": %s}]}]}""";

    as("worker")
        .body(retiree.formatted("{\"year\": 2026, \"amount\": 36}"))
        .post("/v1/determinations")
        .then()
        .statusCode(200)
        .body("people[0].medicareSavings", equalTo("QMB"))
        .body("people[0].otherGroups", containsInAnyOrder("LONG_TERM_CARE"));
    as("worker")
        .body(retiree.formatted("{\"amount\": -1}"))
        .post("/v1/determinations")
        .then()
        .statusCode(400)
        .body(
            "errors.field",
            containsInAnyOrder(
                "people[0].incomes[0].costOfLivingRise.year",
                "people[0].incomes[0].costOfLivingRise.amount"));
  }
}
