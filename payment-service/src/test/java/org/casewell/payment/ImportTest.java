package org.casewell.payment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.casewell.testing.Client;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportTest extends WithChildAndVendor {
  private static final String HEADER =
      "dcn,dvn,programArea,serviceCode,serviceMonth,units,amount\n";

  @Test
  void aDryRunCountsEarlierRowsAndSaysWhatTheImportThenDoes() {
    String file =
        HEADER
            + rows(
                "CT,ITPO,2026-04,6,180",
                "CT,ITPO,2026-04,5,150",
                "AC,MAIN,2026-04,1,450",
                "AC,MAIN,2026-04,1,450",
                "CT,MAIN,2026-04,1,1")
            + "\n,,,,,,\n"
            + rows("AC,MAIN,soon,0,1,250.50");
    List<String> expected =
        List.of("2 ENTERED", "3 REJECTED", "4 ENTERED", "5 REJECTED", "6 INVALID", "9 INVALID");

    assertThat(outcomes(send(file, true))).isEqualTo(expected);
    assertThat(CountyOffice.statuses(dcn)).isEmpty();
    Response imported = send(file, false);

    assertThat(outcomes(imported)).isEqualTo(expected);
    imported
        .then()
        .body("rows[1].failedEdits[0].remainingUnits", equalTo(4))
        .body("rows[5].errors.field", containsInAnyOrder("", "serviceMonth", "units"));
  }

  @Test
  void aFileAsASpreadsheetSavesItReadsLikeACleanOne() {
    String saved =
        "April payments – Cole County;;\r\n\r\nDCN;DVN;Program Area;Service Code;Service Month;Units;Amount;Verified;Notes\r\n%d;%d;ac; main ;Apr-26;1;\"$1,250.50\";YES;café\r\n"
            .formatted(Integer.parseInt(dcn), Integer.parseInt(dvn));

    as("worker")
        .contentType("text/csv")
        .body(saved.getBytes(Charset.forName("windows-1252")))
        .post("/v1/payments/imports")
        .then()
        .body("rows.line", equalTo(List.of(4)))
        .body("ignoredColumns", equalTo(List.of("Notes")));

    assertThat(
            as("worker")
                .get("/v1/payments?dcn=" + dcn)
                .jsonPath()
                .<String, Object>getMap("items[0]"))
        .containsAllEntriesOf(
            Map.of(
                "dvn",
                dvn,
                "serviceCode",
                "MAIN",
                "serviceMonth",
                "2026-04",
                "amount",
                1250.5f,
                "verifiedBy",
                "worker"));
  }

  @Test
  void sendingAFileAgainEvenAtOncePaysNothingTwice() {
    String file =
        HEADER + rows("CT,PRAD,2026-04,2,60", "CT,PRAD,2026-04,2,60", "CT,HOMK,2026-04,24,60");

    assertThat(Client.atOnce(4, client -> outcomes(send(file, false))))
        .containsOnly(List.of("2 ENTERED", "3 ENTERED", "4 REJECTED"));

    assertThat(CountyOffice.statuses(dcn)).containsExactly("ENTERED", "ENTERED", "REJECTED");
  }

  @Test
  void aCorrectedFilePaysOnlyTheCorrectedRow() {
    send(HEADER + rows("CT,PRAD,2026-04,2,60", "CT,HOMK,2026-04,24,60"), false);

    Response again = send(HEADER + rows("CT,HOMK,2026-04,23,60", "ct,prad,4/2026,2,$60.00"), false);

    assertThat(outcomes(again)).containsExactly("2 ENTERED", "3 REJECTED");
    again.then().body("rows[1].alreadyImported", equalTo(true));
    assertThat(
            outcomes(
                send(HEADER.strip() + ",reference\n" + rows("CT,PRAD,2026-04,2,60,week 2"), false)))
        .containsExactly("2 ENTERED");
  }

  @Test
  void aDeletedRowIsNotBroughtBackAndAMendedOneGoesIn() {
    String file = HEADER + rows("CT,PRAD,2026-04,2,60", "RT,EMER,2026-04,3,300");
    as("central-office").delete("/v1/payments/" + send(file, false).path("rows[0].paymentId"));
    CountyOffice.place(dcn, "2026-04-01", null);

    assertThat(outcomes(send(file, false))).containsExactly("2 REJECTED", "3 ENTERED");
  }

  @Test
  void aVendorsCapHoldsInFileOrderAcrossTransactions() {
    String other = CountyOffice.child();
    String filler =
        IntStream.rangeClosed(1, 600)
            .mapToObj(amount -> rows("AC,MAIN,2026-04,1," + amount))
            .collect(joining());
    String file =
        HEADER
            + rows("CT,RECR,2026-04,50,1").replace(dcn + ",", other + ",")
            + filler
            + rows("CT,RECR,2026-04,31,1", "AC,MAIN,2026-04,1,1");

    for (boolean dryRun : List.of(true, false)) {
      assertThat(outcomes(send(file, dryRun)))
          .filteredOn(row -> !row.endsWith("ENTERED"))
          .containsExactly("603 REJECTED", "604 REJECTED");
    }
  }

  @Test
  void aRefusedRowThatWasTypedInSinceIsNotPaidAgain() {
    String blocking = CountyOffice.pay(dcn, dvn, "CT PRAD 2026-04 40 400").path("id");
    String file = HEADER + rows("CT,PRAD,2026-04,5,50");
    send(file, false);
    as("central-office").delete("/v1/payments/" + blocking);
    CountyOffice.pay(dcn, dvn, "CT PRAD 2026-04 5 50");

    assertThat(outcomes(send(file, false))).containsExactly("2 REJECTED");
    as("worker")
        .get("/v1/error-report?limit=1000")
        .then()
        .body("items.findAll { it.dcn == '" + dcn + "' }", hasSize(0));
  }

  @Test
  void aSplitAmountIsInvalidAndAReferenceMayLoseItsZeros() {
    String header = HEADER.strip() + ",reference\n";

    assertThat(
            outcomes(
                send(
                    header + rows("CT,PRAD,2026-04,5,$2,250.50", "CT,PRAD,2026-04,5,50,000123"),
                    false)))
        .containsExactly("2 INVALID", "3 ENTERED");
    send(header + rows("CT,PRAD,2026-04,5,50,123"), false)
        .then()
        .body("rows[0].alreadyImported", equalTo(true));
  }

  @Test
  void aBrokenFileEntersNothing() {
    send(HEADER + rows("CT,PRAD,2026-04,2,\"60", "CT,PRAD,2026-04,2,\"60\""), false)
        .then()
        .statusCode(400);
    send(HEADER + rows("CT,PRAD,2026-04,2,60", "CT,\"PRAD,2026-04,2,60"), false)
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("line 3"));
    send(HEADER.replace(",units", "") + rows("CT,PRAD,2026-04,60"), false)
        .then()
        .statusCode(400)
        .body("errors[0].field", equalTo("units"));
    send("", false).then().statusCode(400);

    assertThat(CountyOffice.statuses(dcn)).isEmpty();
  }

  private String rows(String... rows) {
    return Arrays.stream(rows).map(row -> dcn + "," + dvn + "," + row + "\n").collect(joining());
  }

  private static Response send(String file, boolean dryRun) {
    return as("worker")
        .contentType("text/csv")
        .body(file.getBytes(UTF_8))
        .post("/v1/payments/imports?dryRun=" + dryRun);
  }

  private static List<String> outcomes(Response result) {
    return result
        .then()
        .statusCode(200)
        .extract()
        .path("rows.collect { it.line + ' ' + it.status }");
  }
}
