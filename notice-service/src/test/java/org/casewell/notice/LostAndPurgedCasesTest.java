package org.casewell.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.ENDS;
import static org.casewell.events.MemberResult.Result.RESTORED;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.CLEO;
import static org.casewell.notice.SampleCase.HOME;
import static org.casewell.notice.SampleCase.MEDICAID;
import static org.casewell.notice.SampleCase.WORK_RULE;
import static org.casewell.notice.SampleCase.card;
import static org.casewell.notice.SampleCase.inCounty;
import static org.casewell.notice.SampleCase.mail;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.post;
import static org.casewell.notice.SampleCase.results;
import static org.casewell.notice.SampleCase.sql;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.CaseClosed;
import org.casewell.events.CaseEventsLost;
import org.casewell.events.CasePurged;
import org.casewell.events.ClosureLifted;
import org.casewell.events.ClosureProposed;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class LostAndPurgedCasesTest {
  private static final String DAY = "2026-03-03";

  private final String county = "Orange " + UUID.randomUUID();
  private final SampleCase sample = SampleCase.in(county);
  private final SampleCase other = SampleCase.in(county);

  @Test
  void lostHistoryHoldsUnmailedLettersUntilAWorkerDecides() {
    mail(sample.send(DAY, card(sample.household)).get(0), DAY);

    var notices =
        sample.send(
            DAY,
            sample.closure(),
            card(sample.household),
            new CaseEventsLost(sample.caseId),
            card(sample.household));

    assertThat(notices).extracting("status").containsExactly("MAILED", "HELD", "HELD", "READY");
    assertThat((String) notices.get(1).get("heldBecause")).contains("restored");
    mail(notices.get(1), DAY).statusCode(409).body("code", equalTo("HELD"));
    post(notices.get(1), "printing", "2026-03-05", "{}").statusCode(409);
    post(notices.get(2), "release", DAY, "{}").statusCode(403);
    byWorker(notices.get(1), "withdrawal").body("status", equalTo("WITHDRAWN"));
    byWorker(notices.get(1), "release").statusCode(409).body("code", equalTo("NOT_HELD"));
    byWorker(notices.get(2), "release")
        .body("status", equalTo("READY"))
        .body("heldBecause", nullValue());
    mailroom()
        .body("{}")
        .post("/v1/mail-batches")
        .then()
        .body("manifest.kind", contains("CARD", "CARD"));
  }

  @Test
  void laterNewsRevisesAHeldLetterAndDoesNotFreeIt() {
    var closure =
        new ClosureProposed(
            sample.household,
            sample.closureId,
            "NO_LONGER_ELIGIBLE",
            null,
            new AdvanceNotice(10, false, null),
            LocalDate.of(2026, 3, 13),
            false,
            false,
            results(person(ANA, ENDS, MEDICAID), person(CLEO, APPROVED, MEDICAID)));

    assertThat(
            sample.send(
                DAY,
                closure,
                new CaseEventsLost(sample.caseId),
                new CaseClosed(
                    sample.household,
                    sample.closureId,
                    "NO_LONGER_ELIGIBLE",
                    LocalDate.of(2026, 3, 16),
                    List.of())))
        .extracting("status", "lastCoveredDay")
        .containsExactly(tuple("HELD", "2026-03-16"));
    assertThat(sample.send(DAY, lifted()))
        .extracting("kind", "status")
        .containsExactly(tuple("CLOSURE", "WITHDRAWN"), tuple("APPROVAL", "HELD"));
  }

  @Test
  void aLetterThatIsUnfitInItselfCannotBeReleased() {
    var nameless = new SampleCase("en", new Addressee(" ", HOME), null, WORK_RULE);

    byWorker(nameless.send(DAY, nameless.closure()).get(0), "release")
        .statusCode(409)
        .body("detail", containsString("full name and address"));
  }

  @Test
  void aPrintedBatchDoesNotGoWithALetterThatIsHeld() {
    String id = (String) sample.send(DAY, sample.closure(), card(other.household)).get(0).get("id");
    String batch = mailroom().body("{}").post("/v1/mail-batches").header("Location");

    sample.send(DAY, new CaseEventsLost(sample.caseId));

    mailroom().accept("application/pdf").get(batch).then().statusCode(409);
    mailroom()
        .body(Map.of("mailedOn", DAY))
        .post(batch + "/mailing")
        .then()
        .statusCode(409)
        .body("detail", containsString(id));
    mailroom()
        .body(Map.of("mailedOn", DAY, "except", List.of(id)))
        .post(batch + "/mailing")
        .then()
        .statusCode(200);
    assertThat(sample.notices())
        .extracting("status", "batchId")
        .containsExactly(tuple("HELD", null));
    assertThat(other.notices()).extracting("status").containsExactly("MAILED");
  }

  @Test
  void aPurgeLeavesNothingThatNamesTheHousehold() {
    sample.send(DAY, sample.closure(), lifted(), card(sample.household), card(other.household));
    String mailed = mailroom().body("{}").post("/v1/mail-batches").header("Location");
    mailroom().body(Map.of("mailedOn", DAY)).post(mailed + "/mailing").then().statusCode(200);
    sample.send(DAY, card(sample.household), card(other.household));
    String printed = mailroom().body("{}").post("/v1/mail-batches").header("Location");

    assertThat(sample.send(DAY, new CasePurged(sample.caseId))).isEmpty();

    var kept = other.notices();
    mailroom().get(mailed).then().body("manifest.noticeId", contains(kept.get(0).get("id")));
    mailroom()
        .get(printed)
        .then()
        .body("manifest.noticeId", contains(kept.get(1).get("id")))
        .body("manifest.firstPage", contains(1));
    mailroom().accept("application/pdf").get(printed).then().statusCode(200);
    for (String table : List.of("closure_sequel", "letter_place", "batch_owner")) {
      assertThat(
              sql()
                  .exists(
                      "select from " + table + " t where strpos(t::text, ?) > 0",
                      sample.caseId.toString()))
          .as(table)
          .isFalse();
    }
    assertThatThrownBy(() -> sql().update("delete from notice where case_id = ?", other.caseId))
        .hasMessageContaining("append-only");
  }

  private ClosureLifted lifted() {
    return new ClosureLifted(
        sample.household, sample.closureId, false, results(person(ANA, RESTORED, MEDICAID)), false);
  }

  private RequestSpecification mailroom() {
    return inCounty("mailroom", county);
  }

  private static ValidatableResponse byWorker(Map<String, Object> notice, String action) {
    return as("worker").body("{}").post("/v1/notices/" + notice.get("id") + "/" + action).then();
  }
}
