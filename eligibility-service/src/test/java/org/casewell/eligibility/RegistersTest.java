package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.testing.Client.as;
import static org.casewell.testing.Client.atOnce;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.UUID;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/** The registers of hospitals and of county offices. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class RegistersTest {
  private final String key = "K" + UUID.randomUUID();

  @Test
  void aHospitalSavedByManyAtOnceIsCreatedOnceAndEachSaveIsAVersion() {
    List<Response> answers = atOnce(4, client -> hospital("Birch").put("/v1/hospitals/" + key));

    assertThat(answers)
        .extracting(Response::statusCode)
        .containsExactlyInAnyOrder(201, 200, 200, 200);
    assertThat(answers)
        .extracting(answer -> answer.header("ETag"))
        .containsExactlyInAnyOrder("\"1\"", "\"2\"", "\"3\"", "\"4\"");
  }

  @Test
  void aHospitalIsReplacedOnlyFromItsCurrentVersion() {
    String path = "/v1/hospitals/" + key;
    ok(hospital("Birch").put(path));

    ok(hospital("Alder").header("If-Match", "\"1\"").put(path));
    hospital("Cedar").header("If-Match", "\"1\"").put(path).then().statusCode(412);

    assertThat(ok(as("worker").get(path)).getString("name")).isEqualTo("Alder");
  }

  @Test
  void hospitalsArePagedInTheOrderTheyWereRegistered() {
    List.of("-b", "-a", "-b")
        .forEach(end -> ok(hospital("Birch").put("/v1/hospitals/" + key + end)));
    List<String> all = ok(as("worker").get("/v1/hospitals?limit=1000")).getList("items.id");

    JsonPath first = ok(as("worker").get("/v1/hospitals?limit=" + (all.size() - 1)));
    JsonPath rest = ok(as("worker").get("/v1/hospitals?cursor=" + first.getString("next")));

    assertThat(first.<String>getList("items.id")).endsWith(key + "-b");
    assertThat(rest.<String>getList("items.id")).containsExactly(key + "-a");
  }

  @Test
  void anOfficeSetByManyAtOnceServesItsCountyInThatStateUntilItIsCleared() {
    Story iowan = approved("IA", "2026-04-06", member(ana(900)));
    Story ohioan = approved("OH", "2026-04-06", member(ana(900)));

    assertThat(atOnce(4, client -> setOffice(key, "'Polk'").statusCode())).containsOnly(200);
    assertThat(transfer(iowan)).isEqualTo("Polk");
    assertThat(transfer(ohioan)).isEqualTo(key);

    ok(setOffice(key, "null"));
    assertThat(transfer(iowan)).isEqualTo(key);
  }

  @Test
  void aCountysNameHasAtMost60Characters() {
    assertThat(refusal(setOffice("x".repeat(61), "'Polk'"))).isEqualTo("400 county");
  }

  private String transfer(Story story) {
    return story.post("transfers", "{'county': '%s'}".formatted(key)).getString("county");
  }

  private static Response setOffice(String county, String servedBy) {
    return as("admin").body(json("{'servedBy': " + servedBy + "}")).put("/v1/offices/IA/" + county);
  }

  private static RequestSpecification hospital(String name) {
    String details =
        "{'name': '%s', 'state': 'AK', 'region': 'CENTRAL', 'caseload': '01', 'qualifiedFrom': '2014-01-01'}";
    return as("admin").body(json(details.formatted(name)));
  }
}
