package org.casewell.payment;

import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** What a county office does, through the API. */
public final class CountyOffice {
  private static final AtomicInteger NUMBERS = new AtomicInteger();

  private CountyOffice() {}

  public static String childBody(String born, String county) {
    return "{\"name\": {\"given\": \"Jonah\", \"family\": \"Pike\"}, \"birthDate\": \"%s\", \"county\": \"%s\"}"
        .formatted(born, county);
  }

  public static String child() {
    return child("1995-03-08", "Cole");
  }

  public static String child(String born, String county) {
    String dcn = "%08d".formatted(NUMBERS.incrementAndGet());
    as("worker").body(childBody(born, county)).put("/v1/children/" + dcn).then().statusCode(201);
    return dcn;
  }

  public static String vendor() {
    return vendor("Maple Row");
  }

  public static String vendor(String name) {
    String dvn = "%09d".formatted(NUMBERS.incrementAndGet());
    as("worker")
        .body(
            Map.of(
                "name",
                name,
                "address",
                Map.of("line1", "5 Maple Row", "city", "Fulton", "state", "MO", "zip", "65251")))
        .put("/v1/vendors/" + dvn)
        .then()
        .statusCode(201);
    return dvn;
  }

  /** A payment written as {@code "AC MAIN 2003-04 1 450"}: area, code, month, units, dollars. */
  public static Map<String, Object> line(String dcn, String dvn, String payment) {
    List<String> words = List.of(payment.split(" "));
    return new HashMap<>(
        Map.of(
            "dcn",
            dcn,
            "dvn",
            dvn,
            "programArea",
            words.get(0),
            "serviceCode",
            words.get(1),
            "serviceMonth",
            words.get(2),
            "units",
            Integer.valueOf(words.get(3)),
            "amount",
            new BigDecimal(words.get(4))));
  }

  /** Dated by the client, so that the scheduler leaves it to the test. */
  public static Response pay(String dcn, String dvn, String payment) {
    return as("worker")
        .header("Business-Date", "2003-07-15")
        .body(line(dcn, dvn, payment))
        .post("/v1/payments");
  }

  static Response place(String dcn, String start, String end) {
    return as("worker")
        .body(
            "{\"type\": \"RFA\", \"start\": \"%s\", \"end\": %s}"
                .formatted(start, end == null ? null : '"' + end + '"'))
        .post("/v1/children/" + dcn + "/placements");
  }

  static Response overnight(String dcn) {
    return run(Map.of("kind", "OVERNIGHT", "dcn", dcn));
  }

  static Response payRun(String dvn) {
    return run(Map.of("kind", "PAY", "dvn", dvn));
  }

  private static Response run(Map<String, String> request) {
    return as("admin")
        .body(request)
        .post("/v1/runs")
        .then()
        .statusCode(201)
        .body("status", equalTo("FINISHED"))
        .extract()
        .response();
  }

  public static List<String> statuses(String dcn) {
    return as("worker").get("/v1/payments?dcn=" + dcn).path("items.status");
  }
}
