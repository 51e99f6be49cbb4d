package org.casewell.notice;

import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.HOME;
import static org.casewell.notice.SampleCase.card;
import static org.casewell.notice.SampleCase.inCounty;
import static org.casewell.notice.SampleCase.mail;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.post;
import static org.casewell.notice.SampleCase.results;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.events.CaseTransferred;
import org.casewell.events.CouponsIssued;
import org.casewell.events.PaymentRejected;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ScopeTest {
  private static final String DAY = "2026-03-03";

  private final String here = "Orange " + UUID.randomUUID();
  private final String there = "Essex " + UUID.randomUUID();
  private final SampleCase sample = SampleCase.in(here);

  @Test
  void aLetterOutsideTheScopeIsOnNoRouteOrPage() {
    Object id = sample.send(DAY, sample.closure()).get(0).get("id");
    List<String> paths =
        List.of(
            "/v1/notices/" + id,
            "/pages/letters/" + sample.caseId,
            "/pages/letters/" + sample.caseId + "/" + id);

    for (String path : paths) {
      inCounty("worker", here.toUpperCase(Locale.ROOT)).get(path).then().statusCode(200);
      inState("worker", "VT").get(path).then().statusCode(200);
      inCounty("worker", there).get(path).then().statusCode(404);
      inState("worker", "PA").get(path).then().statusCode(404);
    }
    inCounty("worker", here).get("/v1/notices").then().body("items.id", contains(id));
    inCounty("worker", there)
        .get("/v1/notices?caseId=" + sample.caseId)
        .then()
        .body("items", empty());
    for (String action : List.of("printing", "mailing", "return", "resending")) {
      inCounty("mailroom", there)
          .body("{}")
          .post("/v1/notices/" + id + "/" + action)
          .then()
          .statusCode(404);
    }
    for (String action : List.of("withdrawal", "release")) {
      inCounty("worker", there)
          .body("{}")
          .post("/v1/notices/" + id + "/" + action)
          .then()
          .statusCode(404);
    }
  }

  @Test
  void theAuditTrailOfALetterKeepsToTheScope() {
    String path =
        "/v1/audit-entries?subject=notice:" + sample.send(DAY, sample.closure()).get(0).get("id");

    inCounty("auditor", here).get(path).then().body("items.action", hasItem("notice.written"));
    inCounty("auditor", there).get(path).then().body("items", empty());
  }

  @Test
  void aHospitalsTokenKeepsToItsScopeToo() {
    sample.send(
        DAY,
        new CouponsIssued(
            sample.household,
            UUID.randomUUID(),
            UUID.randomUUID(),
            "h7",
            "Birch Harbor",
            "083",
            true,
            List.of()));
    String page = "/pages/coupons/" + sample.caseId;

    Client.with("hospital", Map.of("hospital", "h7", "states", List.of("VT")))
        .get(page)
        .then()
        .statusCode(200);
    Client.with("hospital", Map.of("hospital", "h7", "states", List.of("PA")))
        .get(page)
        .then()
        .statusCode(404);
  }

  @Test
  void aTransferMovesTheLettersAndResendingAnOldOneDoesNotMoveThemBack() {
    var notice = sample.send(DAY, sample.decided(results(person(ANA, DENIED)))).get(0);
    mail(notice, DAY);

    sample.send(DAY, new CaseTransferred(sample.householdIn(there)));
    post(notice, "resending", DAY, "{}").statusCode(201);

    inCounty("worker", here).get("/v1/notices").then().body("items", empty());
    inCounty("worker", there).get("/v1/notices").then().body("items", hasSize(2));
  }

  @Test
  void lettersWithNoCountyAreSeenStatewideUntilTheCaseNamesOne() {
    var old = new SampleCase();
    String path = "/v1/notices/" + old.send(DAY, old.closure()).get(0).get("id");
    inState("worker", "VT").get(path).then().statusCode(200);
    inCounty("worker", here).get(path).then().statusCode(404);

    old.send(DAY, card(old.householdIn(here)), card(old.household));

    inCounty("worker", here).get(path).then().statusCode(200);
  }

  @Test
  void aVendorsLetterIsWhereItsPaymentIs() {
    PaymentRejected placed = rejected("MO", here);
    PaymentRejected old = rejected(null, null);

    sample.send(DAY, placed, old);

    inCounty("worker", here)
        .get("/v1/notices")
        .then()
        .body("items.paymentId", contains(placed.paymentId().toString()));
    inState("worker", "MO")
        .get("/v1/notices?paymentId=" + old.paymentId())
        .then()
        .body("items", empty());
    as("worker").get("/v1/notices?paymentId=" + old.paymentId()).then().body("items", hasSize(1));
  }

  @Test
  void aBatchTakesLettersInScopeAndIsSeenOnlyByThoseWhoMaySeeAllOfIt() {
    var other = SampleCase.in(there);
    Object mine = sample.send(DAY, sample.closure()).get(0).get("id");
    other.send(DAY, other.closure());

    var own = inCounty("mailroom", here).body("{}").post("/v1/mail-batches");
    own.then().body("manifest.noticeId", contains(mine));
    inCounty("mailroom", here)
        .body(Map.of("caseId", other.caseId))
        .post("/v1/mail-batches")
        .then()
        .body("manifest", empty());
    inCounty("mailroom", here)
        .body("{}")
        .post(own.header("Location") + "/cancellation")
        .then()
        .statusCode(200);
    var both = inCounty("mailroom", here, there).body("{}").post("/v1/mail-batches");

    inCounty("mailroom", here, there)
        .get(both.header("Location"))
        .then()
        .body("manifest", hasSize(2));
    inCounty("mailroom", here).get(both.header("Location")).then().statusCode(404);
    inCounty("mailroom", here)
        .body("{}")
        .post(both.header("Location") + "/cancellation")
        .then()
        .statusCode(404);
    inCounty("mailroom", there).get(own.header("Location")).then().statusCode(404);
    inCounty("mailroom", here)
        .get("/v1/mail-batches")
        .then()
        .body("items.id", hasItem(own.<String>path("id")))
        .body("items.id", not(hasItem(both.<String>path("id"))));
  }

  @Test
  void reviewersReadLettersAndAnAdminOnlyListsThem() {
    Object id = sample.send(DAY, sample.closure()).get(0).get("id");

    for (String role : List.of("supervisor", "auditor", "admin")) {
      int reading = role.equals("admin") ? 403 : 200;
      as(role).get("/v1/notices?caseId=" + sample.caseId).then().body("items.id", contains(id));
      as(role).accept("text/html").get("/v1/notices/" + id).then().statusCode(reading);
      as(role).get("/pages/letters/" + sample.caseId + "/" + id).then().statusCode(reading);
    }
    as("admin").get("/v1/mail-batches").then().statusCode(200);
    as("admin").get("/v1/mail-batches/" + UUID.randomUUID()).then().statusCode(403);
  }

  private static PaymentRejected rejected(String state, String county) {
    return new PaymentRejected(
        UUID.randomUUID(),
        "00417253",
        "000000018",
        new Addressee("Maple House", HOME),
        "CIPO",
        YearMonth.of(2026, 2),
        1,
        BigDecimal.TEN,
        List.of(new PaymentRejected.FailedEdit("DUPLICATE", "It was paid before.", "Section 4")),
        null,
        state,
        county);
  }

  private static RequestSpecification inState(String role, String state) {
    return Client.with(role, Map.of("states", List.of(state)));
  }
}
