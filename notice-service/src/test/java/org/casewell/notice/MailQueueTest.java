package org.casewell.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.CLEO;
import static org.casewell.notice.SampleCase.MEDICAID;
import static org.casewell.notice.SampleCase.card;
import static org.casewell.notice.SampleCase.html;
import static org.casewell.notice.SampleCase.idOf;
import static org.casewell.notice.SampleCase.inCounty;
import static org.casewell.notice.SampleCase.mail;
import static org.casewell.notice.SampleCase.pdf;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.results;
import static org.casewell.notice.SampleCase.sql;
import static org.casewell.notice.SampleCase.text;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.CaseClosed;
import org.casewell.events.Event;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.Results;
import org.casewell.printing.PdfFiles;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class MailQueueTest {
  private static final String DAY = "2026-03-03";

  /** A county of its own keeps other tests' letters out of these batches. */
  private final String county = "Orange " + UUID.randomUUID();

  private final SampleCase first = SampleCase.in(county);
  private final SampleCase second = SampleCase.in(county);

  @Test
  void urgentLettersGoFirstButNeverBeforeTheirCasesEarlierOnes() {
    var third = SampleCase.in(county);
    var asks =
        new Results(
            List.of(person(ANA, MemberResult.Result.APPROVED, MEDICAID)),
            new Inquiry(
                UUID.randomUUID(),
                LocalDate.parse(DAY),
                30,
                null,
                List.of(new Inquiry.Item(idOf(CLEO), CLEO, "INCOME", null))),
            List.of());
    first.send(
        DAY,
        first.decided(results(person(ANA, DENIED))),
        card(second.household),
        second.closure(),
        card(second.household),
        third.decided(asks));

    take(Map.of("limit", 1)).then().body("manifest.kind", contains("CARD"));
    take(Map.of()).then().body("manifest.kind", contains("CLOSURE", "APPROVAL", "DENIAL", "CARD"));
  }

  @Test
  void aBatchOfOneKindBringsOnlyTheLettersThatMustGoBeforeThem() {
    first.send(
        DAY,
        first.closure(),
        card(second.household),
        second.decided(results(person(ANA, DENIED))),
        card(second.household));

    take(Map.of("kind", "DENIAL")).then().body("manifest.kind", contains("CARD", "DENIAL"));
    take(Map.of("kind", "DENIAL")).then().body("manifest", empty());
    take(Map.of("kind", "POSTCARD")).then().statusCode(400).body("errors.field", contains("kind"));
  }

  @Test
  void lettersAreStoredOnceAndTheirPagesAreTrueBeforeAndAfter() throws IOException {
    var listed =
        first.send(
            DAY,
            Stream.concat(
                    Stream.of(first.closure()),
                    Stream.generate(() -> card(first.household)).limit(29))
                .toArray(Event[]::new));
    assertThat(
            sql()
                .exists(
                    "select from notice where case_id = ? and octet_length(pdf) > 0", first.caseId))
        .isFalse();

    var batch =
        Client.with("mailroom", Map.of("counties", List.of(county)))
            .header("Business-Date", "2026-03-04")
            .header("Idempotency-Key", county)
            .body("{}")
            .post("/v1/mail-batches");

    assertThat(first.notices()).extracting("writtenOn").containsOnly("2026-03-04");
    var pages = new ArrayList<Object>();
    for (var notice : listed) {
      pages.add(PdfFiles.pages(pdf(notice)));
    }
    assertThat(listed).extracting("pages").isEqualTo(pages);
    assertThat(batch.<List<Object>>path("manifest.pages")).isEqualTo(pages);
  }

  @Test
  void aLetterThatNobodyHasReadIsRenderedBeforeItCountsAsMailed() throws Exception {
    var notice = first.send(DAY, first.closure()).get(0);
    assertThatThrownBy(
            () ->
                sql()
                    .update(
                        "update notice set mailed_on = written_on where case_id = ?", first.caseId))
        .hasMessageContaining("rendered_before_it_goes");

    mail(notice, "2026-03-05").statusCode(200);

    assertThat(text(notice))
        .contains("March 3, 2026", "the last day of coverage is March 13, 2026");
    assertThat(html(notice)).contains("March 3, 2026");
    assertThatThrownBy(
            () ->
                sql().update("update notice set packed_html = '' where case_id = ?", first.caseId))
        .hasMessageContaining("append-only");
  }

  @Test
  void aLetterThatWasReadIsRenderedAnewWhenItsWordsChange() throws Exception {
    var notice = first.send(DAY, first.closure()).get(0);
    assertThat(html(notice)).contains("March 13");

    first.send(
        DAY,
        new CaseClosed(
            first.household,
            first.closureId,
            "MOVED_OUT_OF_STATE",
            LocalDate.of(2026, 3, 16),
            List.of()));

    assertThat(html(notice)).contains("March 16").doesNotContain("March 13");
    assertThat(text(notice)).contains("March 16").doesNotContain("March 13");
  }

  private Response take(Map<String, Object> asked) {
    return inCounty("mailroom", county).body(asked).post("/v1/mail-batches");
  }
}
