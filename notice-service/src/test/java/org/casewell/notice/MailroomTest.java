package org.casewell.notice;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.events.MemberResult.Result.ENDS;
import static org.casewell.events.MemberResult.Result.RESTORED;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.CLEO;
import static org.casewell.notice.SampleCase.MEDICAID;
import static org.casewell.notice.SampleCase.mail;
import static org.casewell.notice.SampleCase.pdf;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.post;
import static org.casewell.notice.SampleCase.results;
import static org.casewell.notice.SampleCase.text;
import static org.casewell.testing.Client.as;
import static org.casewell.testing.Client.atOnce;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;

import io.quarkus.arc.Arc;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.casewell.events.Address;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.CardReplaced;
import org.casewell.events.CaseClosed;
import org.casewell.events.ClosureLifted;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Enclosure;
import org.casewell.events.Name;
import org.casewell.events.Results;
import org.casewell.platform.database.Sql;
import org.casewell.testing.RealStack;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class MailroomTest {
  private final SampleCase sample = new SampleCase();

  @Test
  void mailingIsReportedOnceAndOnADayThatCanBe() {
    var notice = sample.send("2026-03-03", sample.closure()).get(0);

    post(notice, "mailing", "2026-03-06", Map.of("mailedOn", "2026-03-02")).statusCode(400);
    post(notice, "mailing", "2026-03-06", Map.of("mailedOn", "2026-03-07")).statusCode(400);
    mail(notice, "2026-03-05").statusCode(200).body("status", equalTo("MAILED"));
    mail(notice, "2026-03-05").statusCode(200);
    mail(notice, "2026-03-06").statusCode(409);

    assertThat(Topics.awaitEvents("casewell.notices", sample.caseId.toString(), 1))
        .extracting(event -> event.getString("data.mailedOn") + event.getString("data.matters"))
        .containsExactly("2026-03-05[" + sample.closureId + "]");
  }

  @Test
  void aLateMailingBringsOneCorrectionAndTheMailedBytesStay() throws Exception {
    var notice = sample.send("2026-03-03", sample.closure()).get(0);
    byte[] printed = pdf(notice);
    assertThat(text(notice))
        .contains(
            "the last day of coverage is March 13, 2026",
            "no coverage from March 14, 2026",
            "ask by March 13, 2026");
    mail(notice, "2026-03-06").statusCode(200);

    var notices = sample.send("2026-03-06", closed("2026-03-16"));

    assertThat(notices).extracting("corrects").containsExactly(null, notice.get("id"));
    assertThat(pdf(notice)).isEqualTo(printed);
    post(notices.get(1), "printing", "2026-03-12", "{}")
        .body("lastCoveredDay", equalTo("2026-03-16"));
    assertThat(text(notices.get(1)))
        .contains("Correction", "March 16, 2026")
        .doesNotContain("March 13");
    mail(notices.get(1), "2026-03-12");
    assertThat(
            Topics.awaitEvents("casewell.notices", sample.caseId.toString(), 2)
                .get(1)
                .getList("data.matters"))
        .isEmpty();
    assertThatThrownBy(
            () ->
                Arc.container()
                    .instance(Sql.class)
                    .get()
                    .update("update notice set pdf = '' where case_id = ?", sample.caseId))
        .hasMessageContaining("append-only");
  }

  @Test
  void aBatchIsDatedAfreshPrintedAsOnePdfAndConfirmedInOneCall() throws Exception {
    var notices =
        sample.send(
            "2026-03-03",
            new CardReplaced(
                sample.household,
                UUID.randomUUID(),
                UUID.randomUUID(),
                new Name("=Ana", "Trần"),
                "S1"),
            sample.closure());
    Supplier<RequestSpecification> mailroom =
        () -> as("mailroom").header("Business-Date", "2026-03-06");

    var batch = mailroom.get().body(Map.of("caseId", sample.caseId)).post("/v1/mail-batches");

    String path = batch.header("Location");
    assertThat(batch.<List<Integer>>path("manifest.firstPage")).containsExactly(1, 3);
    assertThat(mailroom.get().accept("text/csv").get(path).asString().lines()).hasSize(3);
    try (PDDocument pdf =
        Loader.loadPDF(mailroom.get().accept("application/pdf").get(path).asByteArray())) {
      var fromThird = new PDFTextStripper();
      fromThird.setStartPage(3);
      assertThat(fromThird.getText(pdf).replaceAll("\\s+", " "))
          .contains("March 6, 2026", "March 16, 2026")
          .doesNotContain("Your new card");
    }
    mailroom
        .get()
        .body(Map.of("caseId", sample.caseId))
        .post("/v1/mail-batches")
        .then()
        .body("manifest", hasSize(0));

    mailroom
        .get()
        .body(Map.of("mailedOn", "2026-03-06", "except", List.of(notices.get(0).get("id"))))
        .post(path + "/mailing")
        .then()
        .body("status", equalTo("MAILED"));

    assertThat(sample.send("2026-03-06", closed("2026-03-16")))
        .extracting("status")
        .containsExactly("READY", "MAILED");
    mailroom
        .get()
        .body(Map.of("caseId", sample.caseId))
        .post("/v1/mail-batches")
        .then()
        .body("manifest.kind", equalTo(List.of("CARD")));
  }

  @Test
  void aLiftedClosuresLetterIsStoppedAndIfItGoesAnywayAnotherFollows() {
    var notices = sample.send("2026-03-03", sample.closure(), lifted());
    assertThat(notices).extracting("status").containsExactly("WITHDRAWN");

    mail(notices.get(0), "2026-03-04").statusCode(200);

    assertThat(sample.notices()).extracting("kind").containsExactly("CLOSURE", "REINSTATEMENT");
  }

  @Test
  void anApprovalInAWithdrawnClosureLetterStillGoesOut() throws Exception {
    var both =
        new Results(
            List.of(person(ANA, ENDS, MEDICAID), person(CLEO, APPROVED, MEDICAID)),
            null,
            List.of(Enclosure.about("MEMBER_CARD", CLEO, "S100000025")));

    var notices =
        sample.send(
            "2026-03-03",
            new ClosureProposed(
                sample.household,
                sample.closureId,
                "NO_LONGER_ELIGIBLE",
                null,
                new AdvanceNotice(10, false, null),
                LocalDate.of(2026, 3, 13),
                false,
                false,
                both),
            lifted());

    assertThat(notices)
        .extracting(notice -> notice.get("kind") + " " + notice.get("status"))
        .containsExactly("CLOSURE WITHDRAWN", "APPROVAL READY");
    assertThat(text(notices.get(0))).contains("Cleo Trần: covered from January 1, 2026");
    assertThat(text(notices.get(1))).contains("S100000025").doesNotContain("last day");
  }

  @Test
  void aLiftingThatArrivesFirstStopsTheLetterToo() {
    assertThat(sample.send("2026-03-03", lifted(), sample.closure())).isEmpty();
  }

  @Test
  void returnedMailIsReportedAndCanBeSentToAnotherAddress() {
    var notice = sample.send("2026-03-03", sample.decided(results(person(ANA, DENIED)))).get(0);
    post(notice, "return", "2026-03-09", Map.of("returnedOn", "2026-03-09")).statusCode(409);
    mail(notice, "2026-03-03");

    post(notice, "return", "2026-03-09", Map.of("returnedOn", "2026-03-09"))
        .body("status", equalTo("RETURNED"));

    assertThat(
            Topics.awaitEvents("casewell.notices", sample.caseId.toString(), 2)
                .get(1)
                .getString("type"))
        .isEqualTo("org.casewell.NoticeReturned");
    var elsewhere = Map.of("address", new Address("9 Ash Lane", null, "Erie", "PA", "16501"));
    post(notice, "resending", "2026-03-10", elsewhere)
        .statusCode(403)
        .body("detail", containsString("forwarding address"));
    String again =
        as("worker")
            .header("Business-Date", "2026-03-10")
            .body(elsewhere)
            .post("/v1/notices/" + notice.get("id") + "/resending")
            .then()
            .statusCode(201)
            .body("addressee.address.line1", equalTo("9 Ash Lane"))
            .body("writtenOn", equalTo("2026-03-10"))
            .extract()
            .path("id");
    var told = Topics.awaitEvents("casewell.notices", sample.caseId.toString(), 3).get(2);
    assertThat(
            Stream.of("type", "data.noticeId", "data.resends", "data.address.line1")
                .<Object>map(told::getString))
        .containsExactly("org.casewell.NoticeResent", again, notice.get("id"), "9 Ash Lane");
  }

  @Test
  void theMailroomMayResendToTheAddressOnThePostOfficesLabel() {
    var label = new Address("9 Ash Lane", null, "Erie", "PA", "16501");
    var notice = sample.send("2026-03-03", sample.decided(results(person(ANA, DENIED)))).get(0);
    mail(notice, "2026-03-03");

    post(
            notice,
            "return",
            "2026-03-09",
            Map.of("returnedOn", "2026-03-09", "forwardingAddress", label))
        .body("forwardingAddress.line1", equalTo("9 Ash Lane"));

    post(notice, "resending", "2026-03-10", Map.of("address", label)).statusCode(201);
    post(notice, "resending", "2026-03-10", Map.of("address", SampleCase.HOME)).statusCode(201);
    post(
            notice,
            "resending",
            "2026-03-10",
            Map.of("address", new Address("9 Ash Lane", "Apt 2", "Erie", "PA", "16501")))
        .statusCode(403);
  }

  @Test
  void printingsAtOnceShareNoLetterAndACanceledBatchGivesItsLettersBack() {
    var notices =
        sample.send("2026-03-03", sample.closure(), sample.decided(results(person(ANA, DENIED))));

    var batches = atOnce(4, printer -> printBatch(Map.of("caseId", sample.caseId, "limit", 1)));

    assertThat(batches)
        .flatMap(batch -> batch.<List<Object>>path("manifest.noticeId"))
        .containsExactlyInAnyOrder(notices.get(0).get("id"), notices.get(1).get("id"));
    batches.forEach(
        batch ->
            as("mailroom")
                .body("{}")
                .post(batch.header("Location") + "/cancellation")
                .then()
                .body("status", equalTo("CANCELED")));
    as("mailroom")
        .get("/v1/mail-batches?status=CANCELED")
        .then()
        .body("items.id", hasItem(batches.get(0).<String>path("id")))
        .body("items.manifest.flatten()", hasSize(0));
    printBatch(Map.of("caseId", sample.caseId)).then().body("manifest", hasSize(2));
  }

  @Test
  void aLetterThatAClientDatedStaysOutOfTheRealMailAndItsAge() {
    Object id = sample.send("2026-03-03", sample.closure()).get(0).get("id");

    as("mailroom")
        .body("{}")
        .post("/v1/mail-batches")
        .then()
        .statusCode(201)
        .body("manifest.noticeId", not(hasItem(id)));

    assertThat(given().get("/q/metrics").asString())
        .contains("casewell_notices_oldest_unmailed_days 0.0")
        .containsPattern("casewell_notices_unmailed [1-9]")
        .containsPattern("casewell_notices_held \\d");
  }

  private static Response printBatch(Map<String, Object> asked) {
    return as("mailroom")
        .header("Business-Date", "2026-03-03")
        .body(asked)
        .post("/v1/mail-batches");
  }

  private CaseClosed closed(String lastDay) {
    return new CaseClosed(
        sample.household,
        sample.closureId,
        "MOVED_OUT_OF_STATE",
        LocalDate.parse(lastDay),
        List.of());
  }

  private ClosureLifted lifted() {
    return new ClosureLifted(
        sample.household, sample.closureId, false, results(person(ANA, RESTORED, MEDICAID)), false);
  }
}
