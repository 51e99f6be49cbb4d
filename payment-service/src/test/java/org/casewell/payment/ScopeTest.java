package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.payment.CountyOffice.child;
import static org.casewell.payment.CountyOffice.childBody;
import static org.casewell.payment.CountyOffice.line;
import static org.casewell.payment.CountyOffice.pay;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A vendor serves one child in Ray County and one in Pike County, and the caller is Ray's. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ScopeTest {
  private static final String BORN = "1995-03-08";
  private static final String HEADER =
      "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount\n";

  private String ours;
  private String theirs;
  private String dvn;

  @BeforeEach
  void twoCounties() {
    ours = child(BORN, "Ray");
    theirs = child(BORN, "Pike");
    dvn = CountyOffice.vendor();
  }

  private static RequestSpecification ray(String role) {
    return Client.with(role, Map.of("counties", List.of("RAY")))
        .header("Business-Date", "2003-07-15");
  }

  @Test
  void eachClaimMustFit() {
    as("admin").body(Map.of("counties", List.of("Ray", "Pike"))).put("/v1/areas/River");

    assertThat(seenWith(Map.of("states", List.of("KS", "MO")))).containsExactly(ours, theirs);
    assertThat(seenWith(Map.of("states", List.of("KS")))).isEmpty();
    assertThat(seenWith(Map.of("states", List.of("KS"), "counties", List.of("Ray")))).isEmpty();
    assertThat(seenWith(Map.of("areas", List.of("River")))).containsExactly(ours, theirs);
    assertThat(seenWith(Map.of("areas", List.of("River"), "counties", List.of("Pike", "Cole"))))
        .containsExactly(theirs);
    assertThat(seenWith(Map.of("areas", List.of("Nowhere")))).isEmpty();
    assertThat(seenWith(Map.of("areas", List.of("*"), "counties", List.of("Ray"))))
        .containsExactly(ours);
  }

  private List<String> seenWith(Map<String, Object> claims) {
    return Stream.of(ours, theirs)
        .filter(dcn -> Client.with("worker", claims).get("/v1/children/" + dcn).statusCode() == 200)
        .toList();
  }

  @Test
  void anotherCountysRecordsAreNotFoundAndAreInNoList() {
    List<String> ourPaths = recordsOf(ours);
    List<String> theirPaths = recordsOf(theirs);

    assertThat(ourPaths).allSatisfy(path -> ray("central-office").get(path).then().statusCode(200));
    assertThat(theirPaths)
        .allSatisfy(path -> ray("central-office").get(path).then().statusCode(404));
    for (String list :
        List.of(
            "children",
            "payments",
            "authorizations",
            "authorizations/over-cap?from=2003-01",
            "exceptions",
            "error-report?date=2003-07-15",
            "runs")) {
      assertThat(ray("central-office").queryParam("limit", 1000).get("/v1/" + list).asString())
          .as(list)
          .contains('"' + ours + '"')
          .doesNotContain('"' + theirs + '"');
    }
    assertThat(ray("worker").accept("text/csv").get("/v1/error-report").asString())
        .contains("," + ours + ",")
        .doesNotContain("," + theirs + ",");
    assertThat(ray("admin").get("/v1/payment-history").asString())
        .contains("\n" + ours + ",")
        .doesNotContain("\n" + theirs + ",");
    assertThat(ray("auditor").get("/v1/audit-entries?subject=child:" + theirs).asString())
        .doesNotContain("child.saved");
  }

  /** Makes one record of each kind for a child, and gives their paths. */
  private List<String> recordsOf(String dcn) {
    String child = "/v1/children/" + dcn;
    String placement = CountyOffice.place(dcn, "2003-01-01", null).header("Location");
    String authorization =
        as("worker").body(terms(dcn)).post("/v1/authorizations").header("Location");
    String paid = pay(dcn, dvn, "AC MAIN 2003-04 1 450").header("Location");
    String refused = pay(dcn, dvn, "CT PRAD 2003-04 41 410").path("paymentId");
    String exception =
        as("worker")
            .body(Map.of("reason", "Court order"))
            .post("/v1/payments/" + refused + "/exceptions")
            .header("Location");
    String run = CountyOffice.overnight(dcn).header("Location");
    String payRun = CountyOffice.payRun(dvn).path("id");
    String remittance =
        "/v1/remittances/"
            + as("worker").get("/v1/remittances?runId=" + payRun).path("items[0].id");
    return List.of(
        child,
        child + "/caps",
        child + "/payment-history",
        child + "/placements",
        placement,
        placement + "/history",
        authorization,
        paid,
        exception,
        run,
        remittance);
  }

  private Map<String, Object> terms(String dcn) {
    return Map.of(
        "dcn",
        dcn,
        "dvn",
        dvn,
        "programArea",
        "CT",
        "serviceCode",
        "PRAD",
        "firstMonth",
        "2003-04",
        "lastMonth",
        "2003-05",
        "unitsPerMonth",
        50);
  }

  @Test
  void nothingIsMadeOrChangedInAnotherCounty() {
    Map<String, Object> line = line(theirs, dvn, "AC MAIN 2003-04 1 450");
    String entered = pay(theirs, dvn, "AC MAIN 2003-05 1 450").header("Location");

    ray("worker").body(line).post("/v1/payments").then().statusCode(403);
    ray("worker").body(line).post("/v1/payments/trials").then().statusCode(403);
    ray("worker").body(terms(theirs)).post("/v1/authorizations").then().statusCode(403);
    ray("worker").body(childBody(BORN, "Pike")).put("/v1/children/99000001").then().statusCode(403);
    ray("worker").body(childBody(BORN, "Pike")).put("/v1/children/" + ours).then().statusCode(403);
    ray("worker").body(childBody(BORN, "Ray")).put("/v1/children/" + theirs).then().statusCode(404);
    ray("central-office").delete(entered).then().statusCode(404);
    ray("central-office").body(Map.of("kind", "OVERNIGHT")).post("/v1/runs").then().statusCode(403);
    ray("central-office")
        .body(Map.of("kind", "OVERNIGHT", "dcn", theirs))
        .post("/v1/runs")
        .then()
        .statusCode(403);
    ray("central-office")
        .body(Map.of("kind", "PAY", "dvn", dvn, "dcn", ours))
        .post("/v1/runs")
        .then()
        .statusCode(400);
    ray("central-office")
        .body(Map.of("kind", "PAY", "dvn", dvn))
        .post("/v1/runs")
        .then()
        .statusCode(403);
    ray("central-office")
        .body(Map.of("counties", List.of("Pike")))
        .put("/v1/areas/Mine")
        .then()
        .statusCode(403);
    assertThat(CountyOffice.statuses(theirs)).containsExactly("ENTERED");

    ray("worker").body(childBody(BORN, "Ray")).put("/v1/children/99000001").then().statusCode(201);
    ray("central-office")
        .body(Map.of("kind", "OVERNIGHT", "dcn", ours))
        .post("/v1/runs")
        .then()
        .statusCode(201);
  }

  @Test
  void anImportTakesOnlyTheRowsOfTheCallersChildren() {
    String file =
        HEADER
            + "%1$s,%3$s,AC,MAIN,2003-04,1,450\n%2$s,%3$s,AC,MAIN,2003-04,1,450\n"
                .formatted(ours, theirs, dvn);

    for (Response answer :
        List.of(
            ray("worker").contentType("text/csv").body(file).post("/v1/payments/imports"),
            ray("admin").contentType("text/csv").body(file).post("/v1/payment-history/imports"))) {
      answer
          .then()
          .body("rows.status", equalTo(List.of("ENTERED", "INVALID")))
          .body("rows[1].errors.field", equalTo(List.of("dcn")));
    }
    assertThat(CountyOffice.statuses(theirs)).isEmpty();
  }

  /** The memorandum's section 3 allows a vendor 80 hours of RECR a month, over all children. */
  @Test
  void aVendorsCapCountsEveryCountyAndListsOnlyTheCallers() {
    String hidden = pay(theirs, dvn, "CT RECR 2003-04 60 600").path("id");
    String shown = pay(ours, dvn, "CT RECR 2003-04 15 150").path("id");
    Map<String, Object> line = line(ours, dvn, "CT RECR 2003-04 10 100");

    Response refused = ray("worker").body(line).post("/v1/payments");
    refused.then().statusCode(422).body("failedEdits[0].remainingUnits", equalTo(5));
    String payment = "/v1/payments/" + refused.path("paymentId");
    Response asked =
        ray("worker").body(Map.of("reason", "Court order")).post(payment + "/exceptions");
    var answers =
        new ArrayList<>(
            List.of(
                refused,
                asked,
                ray("worker").body(line).post("/v1/payments/trials"),
                ray("area-office").body("{}").post(asked.header("Location") + "/approval"),
                ray("central-office")
                    .body(Map.of("reason", "Not needed"))
                    .post(asked.header("Location") + "/decline")));
    Stream.of(
            payment,
            asked.header("Location"),
            "/v1/payments?dcn=" + ours,
            "/v1/exceptions",
            "/v1/error-report",
            "/v1/children/" + ours + "/payment-history",
            "/v1/children/" + ours + "/caps?month=2003-04&dvn=" + dvn)
        .forEach(path -> answers.add(ray("worker").get(path)));

    assertThat(answers)
        .map(Response::asString)
        .allSatisfy(answer -> assertThat(answer).contains(shown).doesNotContain(hidden));
    assertThat(as("worker").get(payment).asString()).contains(shown, hidden);
  }

  @Test
  void aRemittanceForSeveralCountiesShowsTheCallersPart() {
    pay(ours, dvn, "AC MAIN 2003-04 1 450");
    pay(theirs, dvn, "AC MAIN 2003-04 1 300");
    CountyOffice.overnight(ours);
    CountyOffice.overnight(theirs);
    CountyOffice.payRun(dvn);

    Response listed = ray("supervisor").get("/v1/remittances?dvn=" + dvn);
    listed
        .then()
        .body("items[0].payments", equalTo(1))
        .body("items[0].total", equalTo(450f))
        .body("items[0].partial", equalTo(true));
    String path = "/v1/remittances/" + listed.path("items[0].id");
    assertThat(ray("worker").accept("text/csv").get(path).asString())
        .contains("," + ours + ",")
        .doesNotContain("," + theirs + ",");
    as("worker").get(path).then().body("total", equalTo(750f)).body("partial", equalTo(false));
    Client.with("worker", Map.of("counties", List.of("Cole")))
        .get("/v1/remittances?dvn=" + dvn)
        .then()
        .body("items", equalTo(List.of()));
  }

  @Test
  void aRejectionSaysWhoseStaffMaySeeItsLetter() {
    pay(ours, dvn, "CT PRAD 2003-04 41 410").then().statusCode(422);

    assertThat(
            Topics.awaitEvents("casewell.payments", ours, 1).get(0).<String, Object>getMap("data"))
        .containsEntry("state", "MO")
        .containsEntry("county", "Ray");
  }

  @Test
  void paymentsMoveWithTheirChild() {
    String payment = pay(theirs, dvn, "AC MAIN 2003-04 1 450").header("Location");

    as("worker").body(childBody(BORN, "Ray")).put("/v1/children/" + theirs).then().statusCode(200);

    ray("worker").get(payment).then().statusCode(200).body("county", equalTo("Pike"));
    Client.with("worker", Map.of("counties", List.of("Pike"))).get(payment).then().statusCode(404);
  }

  @Test
  void vendorsAreEveryCountysAndNoOtherStates() {
    Map<String, Object> kansas = Map.of("states", List.of("KS"));
    String vendor =
        ray("worker").get("/v1/vendors/" + dvn).then().statusCode(200).extract().asString();

    Client.with("worker", kansas).get("/v1/vendors/" + dvn).then().statusCode(404);
    Client.with("worker", kansas).get("/v1/vendors").then().body("items", equalTo(List.of()));
    Client.with("worker", kansas)
        .body(vendor.replaceFirst("\"dvn\":\"\\d+\",", ""))
        .put("/v1/vendors/" + dvn)
        .then()
        .statusCode(403);
  }

  @Test
  void aSupervisorAndAnAuditorMayGetWhateverAWorkerMay() {
    Map<String, Map<String, Map<String, Object>>> paths =
        RestAssured.given().accept("application/json").get("/q/openapi").path("paths");
    List<String> gets =
        paths.keySet().stream()
            .filter(path -> paths.get(path).containsKey("get"))
            .map(
                path ->
                    path.replace("{dcn}", ours)
                        .replace("{dvn}", dvn)
                        .replace("{id}", UUID.randomUUID().toString()))
            .filter(path -> as("worker").get(path).statusCode() != 403)
            .toList();

    assertThat(gets)
        .contains("/v1/areas", "/v1/remittances")
        .allSatisfy(
            path -> {
              assertThat(as("supervisor").get(path).statusCode()).as(path).isNotEqualTo(403);
              assertThat(as("auditor").get(path).statusCode()).as(path).isNotEqualTo(403);
            });
  }
}
