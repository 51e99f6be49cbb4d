package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.payment.CountyOffice.pay;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.testing.Client;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExceptionsTest extends WithChildAndVendor {

  @Test
  void threeDifferentPeoplePayPastACapAndThePaymentThenCounts() {
    String child = CountyOffice.child("1995-03-08", "Ozark");
    as("admin").body(Map.of("counties", List.of("OZARK"))).put("/v1/areas/South");
    pay(child, dvn, "CT ITPO 2003-04 10 300");
    String path =
        ask(pay(child, dvn, "CT ITPO 2003-04 2 60"))
            .then()
            .statusCode(201)
            .extract()
            .header("Location");

    as("area-office")
        .get("/v1/exceptions?status=AWAITING_AREA_OFFICE&area=South")
        .then()
        .body("items.payment.dcn", equalTo(List.of(child)));
    approve("cora", "central-office", path).then().statusCode(409);
    approve("worker", "area-office", path)
        .then()
        .statusCode(422)
        .body("code", equalTo("SAME_PERSON"));
    approve("arne", "area-office", path).then().body("status", equalTo("AWAITING_CENTRAL_OFFICE"));
    approve("arne", "central-office", path).then().statusCode(422);
    assertThat(
            Client.atOnce(
                4, client -> approve("cora" + client, "central-office", path).statusCode()))
        .containsExactlyInAnyOrder(200, 409, 409, 409);
    CountyOffice.overnight(child);

    assertThat(CountyOffice.statuses(child)).containsExactly("PENDING", "REJECTED", "PENDING");
    as("worker")
        .get("/v1/children/" + child + "/caps?month=2003-04")
        .then()
        .body("items.find { it.cap == 'individual-therapy' }.used", equalTo(12));
  }

  @Test
  void afterEnteringWhatWasLeftTheExceptionPaysOnlyTheAdditionalUnits() {
    Response refused = pay(dcn, dvn, "CT PRAD 2003-04 50 500");
    pay(dcn, dvn, "CT PRAD 2003-04 40 400");
    String path = ask(refused).header("Location");

    approve("arne", "area-office", path);
    approve("cora", "central-office", path).then().statusCode(200);

    as("worker")
        .get("/v1/payments?status=ENTERED&dcn=" + dcn)
        .then()
        .body("items.units", equalTo(List.of(40, 10)))
        .body("items.amount", equalTo(List.of(400f, 100f)));
  }

  @Test
  void aDuplicateIsNeverLifted() {
    pay(dcn, dvn, "AC CENT 2003-04 1 100");

    ask(pay(dcn, dvn, "AC CENT 2003-04 1 100"))
        .then()
        .statusCode(422)
        .body("code", equalTo("NOT_LIFTABLE"));
  }

  @Test
  void twoExceptionsCannotPayOneServiceTwice() {
    List<String> paths =
        Stream.generate(() -> ask(pay(dcn, dvn, "CT PRAD 2003-04 50 500")).header("Location"))
            .limit(2)
            .toList();
    paths.forEach(path -> approve("arne", "area-office", path));

    approve("cora", "central-office", paths.get(0)).then().statusCode(200);
    approve("cora", "central-office", paths.get(1)).then().statusCode(409);
  }

  @Test
  void aLineEnteredAgainMeanwhileIsNotPaidByTheException() {
    String first = pay(dcn, dvn, "CT ITPO 2003-04 10 300").path("id");
    String path = ask(pay(dcn, dvn, "CT ITPO 2003-04 2 60")).header("Location");
    approve("arne", "area-office", path);
    as("central-office").delete("/v1/payments/" + first);
    pay(dcn, dvn, "CT ITPO 2003-04 2 60");

    approve("cora", "central-office", path)
        .then()
        .statusCode(409)
        .body("code", equalTo("MORE_THAN_UNPAID"));
  }

  @Test
  void onlyTheNamedCapsAreLifted() {
    String refused = pay(dcn, dvn, "RT EMER 2003-04 31 3100").path("paymentId");
    String path =
        as("worker")
            .body(Map.of("reason", "Bed held.", "caps", List.of("placement-days")))
            .post("/v1/payments/" + refused + "/exceptions")
            .header("Location");
    approve("arne", "area-office", path);

    approve("cora", "central-office", path)
        .then()
        .statusCode(422)
        .body("failedEdits.edit", equalTo(List.of("across-areas")));
  }

  @Test
  void anExceptionNeedsAReasonAndMayBeAskedForAgainOnceDeclined() {
    Response refused = pay(dcn, dvn, "DC FINF 2003-04 24 240");
    as("worker")
        .body("{}")
        .post("/v1/payments/" + refused.path("paymentId") + "/exceptions")
        .then()
        .statusCode(400);
    String path = ask(refused).header("Location");
    ask(refused).then().statusCode(409);

    as("area-office")
        .body(Map.of("reason", "No attendance sheet."))
        .post(path + "/decline")
        .then()
        .body("status", equalTo("DECLINED"));

    ask(refused).then().statusCode(201);
    assertThat(CountyOffice.statuses(dcn)).containsExactly("REJECTED");
  }

  private static Response ask(Response refusal) {
    return as("worker")
        .body(Map.of("reason", "Ordered by the court."))
        .post("/v1/payments/" + refusal.path("paymentId") + "/exceptions");
  }

  private static Response approve(String user, String role, String path) {
    return as(user, role).body("{}").post(path + "/approval");
  }
}
