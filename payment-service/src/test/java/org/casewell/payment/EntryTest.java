package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.payment.CountyOffice.pay;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Supplier;
import org.casewell.platform.problem.Problem;
import org.casewell.testing.Client;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EntryTest extends WithChildAndVendor {
  @Test
  void aListedCodeInAnotherAreaIsBadInput() {
    pay(dcn, dvn, "CT MAIN 2003-04 1 450")
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("programArea"));
  }

  @Test
  void anExactDuplicateIsRefusedKeptAndAnnounced() {
    pay(dcn, dvn, "AC MAIN 2003-04 1 450")
        .then()
        .statusCode(201)
        .body("status", equalTo("ENTERED"));

    String id =
        pay(dcn, dvn, "AC MAIN 2003-04 2 450.00")
            .then()
            .statusCode(422)
            .contentType(Problem.MEDIA_TYPE)
            .body("code", equalTo("PAYMENT_REJECTED"))
            .body("failedEdits.kind", equalTo(List.of("DUPLICATE")))
            .extract()
            .path("paymentId");

    assertThat(CountyOffice.statuses(dcn)).containsExactly("ENTERED", "REJECTED");
    assertThat(Topics.awaitEvents("casewell.payments", dcn, 1).get(0).getString("data.paymentId"))
        .isEqualTo(id);
  }

  @Test
  void aDifferenceInAnyOfTheFiveFieldsIsNoDuplicate() {
    pay(dcn, dvn, "AC MAIN 2003-04 1 450");

    pay(CountyOffice.child(), dvn, "AC MAIN 2003-04 1 450").then().statusCode(201);
    pay(dcn, CountyOffice.vendor(), "AC MAIN 2003-04 1 450").then().statusCode(201);
    pay(dcn, dvn, "AC MAIN 2003-05 1 450").then().statusCode(201);
    pay(dcn, dvn, "AC BHFC 2003-04 1 450").then().statusCode(201);
    pay(dcn, dvn, "AC MAIN 2003-04 1 450.01").then().statusCode(201);
  }

  @Test
  void ofManyAtOnceExactlyOneIsEntered() {
    assertThat(Client.atOnce(32, client -> pay(dcn, dvn, "AC MAIN 2003-04 1 450").statusCode()))
        .containsOnly(201, 422)
        .containsOnlyOnce(201);
  }

  @Test
  void aRetriedRejectionIsTheSameRejection() {
    pay(dcn, dvn, "AC MAIN 2003-04 1 450");
    Supplier<String> attempt =
        () ->
            as("worker")
                .header("Idempotency-Key", dcn)
                .body(CountyOffice.line(dcn, dvn, "AC MAIN 2003-04 1 450"))
                .post("/v1/payments")
                .then()
                .statusCode(422)
                .contentType(Problem.MEDIA_TYPE)
                .extract()
                .asString();

    assertThat(attempt.get()).isEqualTo(attempt.get());
    assertThat(CountyOffice.statuses(dcn)).hasSize(2);
  }

  @Test
  void anUnknownChildIsBadInput() {
    pay("99999999", dvn, "AC MAIN 2003-04 1 450")
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("dcn"));
  }

  @Test
  void anEditHonoursIfMatchAndKeepsWhatItReplaced() {
    String etag = as("worker").get("/v1/children/" + dcn).header("ETag");

    as("worker")
        .header("If-Match", etag)
        .body(CountyOffice.childBody("1995-03-08", "Boone"))
        .put("/v1/children/" + dcn)
        .then()
        .statusCode(200);
    as("worker")
        .header("If-Match", etag)
        .body(CountyOffice.childBody("1995-03-08", "Osage"))
        .put("/v1/children/" + dcn)
        .then()
        .statusCode(412);

    as("worker").get("/v1/children/" + dcn).then().body("county", equalTo("Boone"));
    as("auditor")
        .get("/v1/audit-entries?subject=child:" + dcn)
        .then()
        .body("items[2].detail.before.county", equalTo("Cole"));
  }
}
