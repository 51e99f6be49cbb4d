package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.payment.CountyOffice.overnight;
import static org.casewell.payment.CountyOffice.pay;
import static org.casewell.payment.CountyOffice.payRun;
import static org.casewell.payment.CountyOffice.place;
import static org.casewell.payment.CountyOffice.statuses;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.casewell.testing.Client;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;

/** A payment from entry to paid, and what can happen on the way. */
@QuarkusTest
class LifeTest extends WithChildAndVendor {

  @Test
  void enteredBecomesPendingThenPaidOnceWithARemittance() {
    String formula = CountyOffice.vendor("=SUM(A1) Homes");
    pay(dcn, formula, "AC MAIN 2003-04 1 450");
    pay(dcn, formula, "AC CLTH 2003-04 1 80.25");
    payRun(formula);
    assertThat(statuses(dcn)).containsOnly("ENTERED");

    Client.atOnce(4, client -> overnight(dcn));
    assertThat(statuses(dcn)).containsOnly("PENDING");
    Client.atOnce(4, client -> payRun(formula));

    assertThat(statuses(dcn)).containsOnly("PAID");
    String id =
        as("worker")
            .get("/v1/remittances?dvn=" + formula)
            .then()
            .body("items.total", equalTo(List.of(530.25f)))
            .extract()
            .path("items[0].id");
    assertThat(
            as("worker").accept("text/csv").get("/v1/remittances/" + id).asString().lines().skip(1))
        .hasSize(2)
        .allMatch(row -> row.contains(",'=SUM(A1) Homes,"))
        .anyMatch(row -> row.contains(",CLTH,2003-04,1,80.25,"));
    pay(dcn, formula, "AC MAIN 2003-04 1 450").then().statusCode(422);
  }

  @Test
  void onlyStateOfficeDeletesAndOnlyWhileEntered() {
    String id = pay(dcn, dvn, "CT PRAD 2003-04 40 400").path("id");

    as("worker").delete("/v1/payments/" + id).then().statusCode(403);
    as("central-office")
        .delete("/v1/payments/" + id + "?reason=typo")
        .then()
        .statusCode(200)
        .body("deletedBy", equalTo("central-office"));
    String again =
        pay(dcn, dvn, "CT PRAD 2003-04 40 400").then().statusCode(201).extract().path("id");
    overnight(dcn);

    as("central-office").delete("/v1/payments/" + again).then().statusCode(409);
  }

  @Test
  void aShortenedPlacementErrorsOffTheLaterPaymentOvernight() {
    String placement = place(dcn, "2003-04-01", null).header("Location");
    pay(dcn, dvn, "RT EMER 2003-04 14 1400");
    String later = pay(dcn, dvn, "RT MODR 2003-04 6 600").path("id");

    as("worker")
        .body(Map.of("type", "RFA", "start", "2003-04-01", "end", "2003-04-15"))
        .put(placement)
        .then()
        .statusCode(200);
    overnight(dcn).then().body("passed", equalTo(1)).body("failed", equalTo(1));

    assertThat(statuses(dcn)).containsExactly("PENDING", "ERRORED");
    assertThat(Topics.awaitEvents("casewell.payments", dcn, 3).get(2).getString("data.paymentId"))
        .isEqualTo(later);
  }

  @Test
  void anAddOnStandsOrFallsWithAResidentialPayment() {
    place(dcn, "2003-04-01", null);
    for (String month : List.of("2003-04", "2003-05")) {
      String residential = pay(dcn, dvn, "RT EMER " + month + " 14 1400").path("id");
      pay(dcn, dvn, "RT ARCR " + month + " 1 50");
      as("central-office").delete("/v1/payments/" + residential);
    }
    pay(dcn, dvn, "RT EMER 2003-05 13 1300");

    overnight(dcn);

    assertThat(statuses(dcn))
        .containsExactly("DELETED", "ERRORED", "DELETED", "PENDING", "PENDING");
  }

  @Test
  void laterPaymentsDoNotErrorOffEarlierOnesThatWereRight() {
    String six = CountyOffice.child("1997-05-10", "Cole");
    place(six, "2003-04-20", null);
    pay(six, dvn, "AC CLTH 2003-04 1 150");
    pay(six, dvn, "AC CLTH 2003-05 1 50");
    pay(six, dvn, "AC MAIN 2003-04 19 190");
    pay(six, dvn, "RT EMER 2003-04 11 1100");

    overnight(six);

    assertThat(statuses(six)).hasSize(4).containsOnly("PENDING");
  }

  @Test
  void paidMoneyIsCorrectedByNewEntries() {
    String id = pay(dcn, dvn, "CT PRAD 2003-04 40 400").path("id");
    adjust(id, -1, -10).then().statusCode(409);
    overnight(dcn);
    payRun(dvn);

    adjust(id, 1, 10).then().statusCode(422).body("failedEdits[0].kind", equalTo("CAP"));
    adjust(id, -41, -10).then().statusCode(422).body("code", equalTo("MORE_THAN_PAID"));
    String credit =
        adjust(id, -10, -100)
            .then()
            .statusCode(201)
            .body("status", equalTo("PENDING"))
            .extract()
            .path("id");
    as("central-office").delete("/v1/payments/" + credit).then().statusCode(409);
    payRun(dvn).then().body("passed", equalTo(0));
    pay(dcn, dvn, "CT PRAD 2003-04 10 120").then().statusCode(201);
    adjust(id, 0, 5).then().statusCode(201).body("status", equalTo("ENTERED"));
    overnight(dcn);
    payRun(dvn);

    as("worker")
        .get("/v1/remittances?dvn=" + dvn)
        .then()
        .body("items.total", equalTo(List.of(400f, 25f)));
    as("worker")
        .get("/v1/children/" + dcn + "/payment-history")
        .then()
        .body("items[0].paid", equalTo(425f))
        .body("items[0].payments", hasSize(4));
  }

  @Test
  void aPaymentTakenBackInFullMayBeEnteredAgain() {
    String id = pay(dcn, dvn, "AC MAIN 2003-04 1 450").path("id");
    overnight(dcn);
    payRun(dvn);

    adjust(id, -1, -1).then().statusCode(400);
    adjust(id, 0, -450).then().statusCode(400);
    adjust(id, -1, -450).then().statusCode(201);

    pay(dcn, dvn, "AC MAIN 2003-04 1 450").then().statusCode(201);
    adjust(id, 1, 450).then().statusCode(409);
  }

  @Test
  void placementsKeepTheirHistoryRefuseOverlapsAndAreAnnounced() {
    String path =
        as("worker")
            .body(Map.of("type", "RFA", "start", "2003-04-01", "titleIvE", true))
            .post("/v1/children/" + dcn + "/placements")
            .header("Location");
    place(dcn, "2003-06-01", null)
        .then()
        .statusCode(422)
        .body("code", equalTo("PLACEMENT_OVERLAPS"));

    as("worker")
        .body(Map.of("type", "RFA", "start", "2003-04-01", "end", "2003-06-01", "titleIvE", true))
        .put(path)
        .then()
        .header("ETag", "\"2\"");
    as("worker")
        .header("If-Match", "\"1\"")
        .body(Map.of("type", "RFA", "start", "2003-04-02"))
        .put(path)
        .then()
        .statusCode(412);
    String next =
        place(dcn, "2003-06-01", null).then().statusCode(201).extract().header("Location");
    as("worker").delete(next).then().body("withdrawn", equalTo(true));

    as("worker")
        .get(path + "/history")
        .then()
        .body("items.end", equalTo(Arrays.asList(null, "2003-06-01")));
    as("worker").get("/v1/children/" + dcn + "/placements").then().body("items", hasSize(1));
    assertThat(Topics.awaitEvents("casewell.payments", dcn, 4))
        .extracting(event -> event.getString("type") + " " + event.getString("data.titleIvE"))
        .containsExactly(
            "org.casewell.ChildPlaced true",
            "org.casewell.PlacementEnded true",
            "org.casewell.ChildPlaced false",
            "org.casewell.PlacementEnded false");
  }

  private static Response adjust(String id, int units, int amount) {
    return as("central-office")
        .body(Map.of("units", units, "amount", amount, "reason", "Billed wrongly."))
        .post("/v1/payments/" + id + "/adjustments");
  }
}
