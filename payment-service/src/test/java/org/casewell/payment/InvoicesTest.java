package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.notNullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InvoicesTest extends WithChildAndVendor {

  @Test
  void anInvoiceOverACapIsToldWhatIsLeftAndPaidForThat() {
    String authorization = authorize(dcn, "PRAD", 50).path("id");
    CountyOffice.pay(dcn, CountyOffice.vendor(), "CT PRAD 2003-04 10 100");

    invoice("CT PRAD 2003-04 50 500")
        .then()
        .statusCode(422)
        .body("failedEdits.remainingUnits", equalTo(List.of(30)))
        .body("failedEdits[0].earlierPayments.units", equalTo(List.of(10)));
    invoice("CT PRAD 2003-04 30 300")
        .then()
        .statusCode(201)
        .body("authorizationId", equalTo(authorization))
        .body("worker", equalTo("authorizer"));
  }

  @Test
  void anInvoiceDrawsOnItsAuthorization() {
    authorize(dcn, "PRAD", 10);
    invoice("CT PRAD 2003-04 6 60").then().statusCode(201);

    invoice("CT PRAD 2003-04 6 60")
        .then()
        .statusCode(422)
        .body("failedEdits.edit", equalTo(List.of("authorization")))
        .body("failedEdits[0].remainingUnits", equalTo(4));
    invoice("CT PRAD 2003-07 1 10")
        .then()
        .statusCode(422)
        .body("failedEdits.kind", equalTo(List.of("NEEDS_AUTHORIZATION")));
    invoice("CT HOMK 2003-04 23 230").then().statusCode(201);
    authorize(dcn, "PRAD", 1)
        .then()
        .statusCode(422)
        .body("code", equalTo("AUTHORIZATION_OVERLAPS"));
  }

  @Test
  void anIncreaseToAnInvoiceDrawsOnItsAuthorizationToo() {
    authorize(dcn, "PRAD", 5);
    String id = invoice("CT PRAD 2003-04 5 50").path("id");
    CountyOffice.overnight(dcn);
    CountyOffice.payRun(dvn);

    as("central-office")
        .body(Map.of("units", 1, "amount", 10, "reason", "Missed."))
        .post("/v1/payments/" + id + "/adjustments")
        .then()
        .statusCode(422)
        .body("failedEdits.edit", equalTo(List.of("authorization")));
  }

  @Test
  void theReportListsAuthorizationsOverACapUntilTheyAreUpdated() {
    String child = CountyOffice.child("1995-03-08", "Dade");
    String over = authorize(child, "PRAD", 41).header("Location");
    authorize(child, "HOMK", 23);
    authorize(child, "ITPO", 6);
    authorize(child, "ITSO", 5);
    authorize(child, "CIPO", 5);
    Supplier<List<String>> report =
        () ->
            as("worker")
                .get("/v1/authorizations/over-cap?from=2003-04&county=dade")
                .path("items.collect { it.authorization.serviceCode + ' ' + it.month }");

    assertThat(report.get())
        .containsExactly("PRAD 2003-04", "ITPO 2003-04", "ITSO 2003-04", "CIPO 2003-06");
    as("worker").body(terms(child, "PRAD", 40)).put(over).then().statusCode(200);
    assertThat(report.get()).doesNotContain("PRAD 2003-04");
    as("worker")
        .get("/v1/authorizations/over-cap?from=2003-04&county=dade&limit=1")
        .then()
        .body("items", hasSize(1))
        .body("next", notNullValue());
  }

  private Map<String, Object> terms(String child, String code, int units) {
    return Map.of(
        "dcn",
        child,
        "dvn",
        dvn,
        "programArea",
        "CT",
        "serviceCode",
        code,
        "firstMonth",
        "2003-04",
        "lastMonth",
        "2003-06",
        "unitsPerMonth",
        units);
  }

  @Test
  void anInquiryByFormLeavesInvoicesOut() {
    authorize(dcn, "PRAD", 10);
    invoice("CT PRAD 2003-04 6 60").then().statusCode(201);
    CountyOffice.pay(dcn, dvn, "CT HOMK 2003-04 2 20");

    as("worker")
        .get("/v1/payments?form=CS65&dcn=" + dcn)
        .then()
        .body("items.units", equalTo(List.of(2)));
  }

  private Response authorize(String child, String code, int units) {
    return as("authorizer", "worker").body(terms(child, code, units)).post("/v1/authorizations");
  }

  private Response invoice(String payment) {
    Map<String, Object> line = CountyOffice.line(dcn, dvn, payment);
    line.put("form", "CS65A");
    return as("worker").body(line).post("/v1/payments");
  }
}
