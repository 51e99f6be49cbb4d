package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.payment.CountyOffice.pay;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InquiryTest extends WithChildAndVendor {

  @Test
  void whatIsLeftOfEveryCapCanBeAskedBeforePaying() {
    pay(dcn, dvn, "CT CIPO 2002-05 5 150");
    pay(dcn, dvn, "AC CLTH 2003-09 1 60.50");
    pay(CountyOffice.child(), dvn, "CT RECR 2003-04 30 300");

    JsonPath caps =
        as("worker").get("/v1/children/" + dcn + "/caps?month=2003-04&dvn=" + dvn).jsonPath();

    assertThat(caps.getInt("items.find { it.cap == 'crisis-intervention' }.remainingUnits"))
        .isEqualTo(7);
    assertThat(caps.getFloat("items.find { it.cap == 'clothing' }.remainingAmount"))
        .isEqualTo(139.5f);
    assertThat(caps.getInt("items.find { it.cap == 'recr' }.remainingUnits")).isEqualTo(50);
  }

  @Test
  void aTrialStoresNothing() {
    as("worker")
        .body(CountyOffice.line(dcn, dvn, "CT PRAD 2003-04 40 1"))
        .post("/v1/payments/trials")
        .then()
        .body("status", equalTo("ENTERED"));
    as("worker")
        .body(CountyOffice.line(dcn, dvn, "CT PRAD 2003-04 41 1"))
        .post("/v1/payments/trials")
        .then()
        .body("failedEdits[0].remainingUnits", equalTo(40));

    assertThat(CountyOffice.statuses(dcn)).isEmpty();
  }

  @Test
  void childrenAndVendorsAreFoundByPartsOfTheirNames() {
    String vendor = CountyOffice.vendor("Casa Peñón 100% Inc");
    String child = CountyOffice.child("2001-02-03", "Iron");

    as("worker")
        .queryParam("name", "penon CASA")
        .get("/v1/vendors")
        .then()
        .body("items.dvn", equalTo(List.of(vendor)));
    as("worker")
        .queryParam("name", "%")
        .get("/v1/vendors")
        .then()
        .body("items.dvn", equalTo(List.of(vendor)));
    as("worker")
        .queryParam("name", "pike, jon")
        .get("/v1/children?county=iron")
        .then()
        .body("items.dcn", equalTo(List.of(child)));
  }

  @Test
  void theErrorReportIsByCountyAndWorkerInThreeForms() throws IOException {
    as("admin").body(Map.of("counties", List.of("Adair", "Wright"))).put("/v1/areas/North");
    for (List<String> row :
        List.of(
            List.of("Wright", "amy"),
            List.of("Adair", "zed"),
            List.of("Adair", "<b>bo"),
            List.of("Maries", "amy"))) {
      as(row.get(1), "worker")
          .header("Business-Date", "2003-08-04")
          .body(
              CountyOffice.line(
                  CountyOffice.child("1995-03-08", row.get(0)), dvn, "CT PRAD 2003-07 41 1250.50"))
          .post("/v1/payments");
    }
    String north = "/v1/error-report?date=2003-08-04&area=North";

    assertThat(
            as("area-office")
                .get(north)
                .<List<String>>path("items.collect { it.county + ' ' + it.worker }"))
        .containsExactly("Adair <b>bo", "Adair zed", "Wright amy");
    as("worker")
        .get("/v1/error-report?date=2003-08-04&limit=2&cursor=2")
        .then()
        .body("items.county", equalTo(List.of("Maries", "Wright")));
    assertThat(as("area-office").accept("text/csv").get(north).asString().lines())
        .hasSize(4)
        .last()
        .asString()
        .startsWith("Wright,amy,2003-08-04,REJECTED");
    try (PDDocument pdf =
        Loader.loadPDF(as("area-office").accept("application/pdf").get(north).asByteArray())) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(2);
      assertThat(new PDFTextStripper().getText(pdf))
          .containsSubsequence("North area", "Adair", "<b>bo", "$1,250.50", "zed", "Wright")
          .doesNotContain("Maries");
    }
    as("area-office")
        .accept("text/csv")
        .get("/v1/error-report?area=Nowhere")
        .then()
        .statusCode(400);
  }
}
