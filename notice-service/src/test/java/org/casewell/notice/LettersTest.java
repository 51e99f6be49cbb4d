package org.casewell.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.CHANGED;
import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.events.MemberResult.Result.ENDS;
import static org.casewell.events.MemberResult.Result.MOVES;
import static org.casewell.events.MemberResult.Result.NEEDS_INFORMATION;
import static org.casewell.events.MemberResult.Result.RESTORED;
import static org.casewell.events.MemberResult.Result.WITHDRAWN;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.CLEO;
import static org.casewell.notice.SampleCase.HOME;
import static org.casewell.notice.SampleCase.MEDICAID;
import static org.casewell.notice.SampleCase.html;
import static org.casewell.notice.SampleCase.mail;
import static org.casewell.notice.SampleCase.pdf;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.results;
import static org.casewell.notice.SampleCase.text;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.casewell.events.Addressee;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.AppealRecorded;
import org.casewell.events.CardReplaced;
import org.casewell.events.CertificateIssued;
import org.casewell.events.ClosureLifted;
import org.casewell.events.ClosureProposed;
import org.casewell.events.CouponsIssued;
import org.casewell.events.Enclosure;
import org.casewell.events.Event;
import org.casewell.events.FoodDecided;
import org.casewell.events.Household;
import org.casewell.events.InformationRequested;
import org.casewell.events.Inquiry;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.OutreachDue;
import org.casewell.events.PremiumBilled;
import org.casewell.events.PremiumChanged;
import org.casewell.events.ProviderNotified;
import org.casewell.events.RenewalDue;
import org.casewell.events.Results;
import org.casewell.events.ShortStayOpened;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.casewell.testing.Topics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class LettersTest {
  private static final LocalDate DAY = LocalDate.of(2026, 3, 3);

  /** Ninety days from June 20 is September 18. */
  @Test
  void oneLetterTellsEveryResultWithDatesReasonsAndHearingRights() throws Exception {
    var sample = new SampleCase();

    var notices =
        sample.send(
            "2026-06-20",
            sample.decided(results(person(ANA, DENIED), person(CLEO, APPROVED, MEDICAID))));

    assertThat(notices)
        .singleElement()
        .extracting("kind", "status", "language")
        .containsExactly("APPROVAL", "READY", "en");
    String[] expected = {
      "June 20, 2026",
      "12 Elm Street",
      "Ana Trần",
      "Denied",
      "Cleo Trần",
      "January 1, 2026",
      "$2,705.00",
      "42 CFR 435.118",
      "fair hearing",
      "within 10 working days",
      "September 18, 2026"
    };
    assertThat(text(notices.get(0)))
        .containsSubsequence(
            "Cleo Trần: covered from January 1, 2026", "Why", "What to do next", "fair hearing")
        .contains(expected);
    assertThat(html(notices.get(0))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({"en, 'March 3, 2026', ' de | el '", "es, 3 de marzo de 2026, ' the | your |March'"})
  void everyKindPassesPdfUaAndIsInOneLanguage(String language, String date, String foreignWords)
      throws Exception {
    var sample = new SampleCase(language, null);
    Household household = sample.household;
    var inquiry =
        new Inquiry(
            UUID.randomUUID(),
            DAY,
            30,
            null,
            List.of(
                new Inquiry.Item(UUID.randomUUID(), ANA, "INCOME", null),
                new Inquiry.Item(UUID.randomUUID(), CLEO, "ACCIDENT", null)));
    List<Enclosure> brochures =
        List.of(
            Enclosure.about("SPEND_DOWN_RECORD", ANA, "S100000017"),
            Enclosure.of("COVERED_SERVICES"),
            Enclosure.of("MEDICALLY_NEEDY"));

    var notices =
        sample.send(
            "2026-03-03",
            sample.decided(
                new Results(
                    List.of(person(ANA, NEEDS_INFORMATION), person(CLEO, APPROVED, MEDICAID)),
                    inquiry,
                    List.of(
                        Enclosure.about("MEMBER_CARD", CLEO, "S100000025"),
                        Enclosure.of("PSYCHIATRIC_SERVICES")))),
            sample.decided(new Results(List.of(person(ANA, DENIED)), null, brochures)),
            sample.decided(results(person(ANA, CHANGED, MEDICAID))),
            sample.decided(results(person(ANA, WITHDRAWN))),
            sample.closure(),
            new ClosureProposed(
                household,
                UUID.randomUUID(),
                "NO_LONGER_ELIGIBLE",
                null,
                new AdvanceNotice(10, true, null),
                DAY,
                true,
                false,
                results(person(CLEO, MOVES, MEDICAID))),
            new ClosureProposed(
                household,
                UUID.randomUUID(),
                "DEATH",
                null,
                null,
                DAY.minusDays(9),
                false,
                false,
                results(person(CLEO, ENDS, MEDICAID))),
            new ClosureLifted(
                household,
                UUID.randomUUID(),
                false,
                results(person(ANA, RESTORED, MEDICAID)),
                true),
            new InformationRequested(
                household,
                inquiry,
                List.of(Enclosure.about("ACCIDENT_QUESTIONNAIRE", CLEO, "S100000025"))),
            new AppealRecorded(
                household,
                UUID.randomUUID(),
                DAY,
                true,
                List.of(ANA, CLEO),
                DAY.plusDays(90),
                null),
            new AppealRecorded(
                household,
                UUID.randomUUID(),
                DAY,
                false,
                List.of(ANA),
                DAY.plusDays(90),
                "AGENCY_UPHELD"),
            new CouponsIssued(
                household,
                UUID.randomUUID(),
                UUID.randomUUID(),
                "h1",
                "Birch Harbor",
                "083",
                true,
                Stream.of(3, 4)
                    .map(
                        month ->
                            new CouponsIssued.Coupon(
                                "Z000000" + month,
                                YearMonth.of(2026, month),
                                "Denali KidCare",
                                List.of(
                                    new CouponsIssued.Holder(
                                        sample.caseId,
                                        CLEO,
                                        "S100000025",
                                        LocalDate.of(2020, 4, 1),
                                        "50 SU K",
                                        DAY,
                                        LocalDate.of(2026, 4, 30)))))
                    .toList()),
            sample.decided(results(person(ANA, MemberResult.Result.RENEWED, MEDICAID))),
            new RenewalDue(
                household,
                new Inquiry(
                    UUID.randomUUID(),
                    DAY,
                    35,
                    null,
                    List.of(
                        new Inquiry.Item(sample.caseId, ANA, "INCOME", null),
                        new Inquiry.Item(sample.caseId, ANA, "ENGAGEMENT", null))),
                LocalDate.of(2026, 5, 31),
                false,
                false,
                List.of(
                    new RenewalDue.Prefilled(
                        sample.caseId,
                        ANA,
                        LocalDate.of(1990, 4, 2),
                        true,
                        new BigDecimal("400"),
                        new BigDecimal("525"),
                        null),
                    new RenewalDue.Prefilled(
                        sample.closureId,
                        CLEO,
                        LocalDate.of(2020, 4, 1),
                        false,
                        BigDecimal.ZERO,
                        null,
                        null)),
                results(
                    person(ANA, MemberResult.Result.CONTINUES, MEDICAID),
                    person(CLEO, MemberResult.Result.RENEWED, MEDICAID))),
            new CardReplaced(household, UUID.randomUUID(), UUID.randomUUID(), CLEO, "S100000025"),
            new PremiumBilled(
                household,
                UUID.randomUUID(),
                UUID.randomUUID(),
                CLEO,
                "CHIP",
                List.of(
                    new PremiumBilled.BilledMonth(
                        YearMonth.from(DAY), BigDecimal.TEN, BigDecimal.TEN, DAY.plusDays(28))),
                BigDecimal.TEN,
                60,
                true),
            new OutreachDue(household, UUID.randomUUID(), UUID.randomUUID(), ANA),
            premiumIncrease(household),
            food(household, FoodDecided.Kind.APPROVED, YearMonth.from(DAY)),
            food(household, FoodDecided.Kind.DENIED, YearMonth.from(DAY)),
            food(household, FoodDecided.Kind.CHANGED, null),
            food(household, FoodDecided.Kind.EXPIRING, YearMonth.from(DAY).plusMonths(1)),
            new CertificateIssued(
                household,
                UUID.randomUUID(),
                UUID.randomUUID(),
                ANA,
                "S100000017",
                "Medicaid",
                DAY.minusYears(1),
                null));

    assertThat(notices)
        .hasSize(23)
        .allSatisfy(
            notice ->
                assertThat(notice)
                    .containsEntry("heldBecause", null)
                    .containsEntry("language", language));
    assertThat(notices.stream().map(notice -> NoticeKind.valueOf((String) notice.get("kind"))))
        .hasSameElementsAs(
            EnumSet.complementOf(
                EnumSet.of(
                    NoticeKind.PAYMENT_REJECTED,
                    NoticeKind.PROVIDER_SPEND_DOWN,
                    NoticeKind.SHORT_STAY)));
    for (var notice : notices) {
      assertThat(text(notice))
          .contains(date)
          .doesNotContainPattern(foreignWords)
          .doesNotContain("\uFFFD", "{");
    }
  }

  @Test
  void aHospitalSeesItsOwnLatestCouponsAndNothingElse() {
    var sample = new SampleCase();
    Supplier<Event> coupons =
        () ->
            new CouponsIssued(
                sample.household,
                sample.caseId,
                UUID.randomUUID(),
                "h2",
                "Birch Harbor",
                "083",
                true,
                List.of());

    var notices =
        sample.send(
            "2026-06-20",
            coupons.get(),
            coupons.get(),
            sample.decided(results(person(ANA, DENIED))));

    assertThat(notices).extracting("status").containsExactly("WITHDRAWN", "READY", "READY");
    Client.asHospital("h2")
        .get("/v1/notices")
        .then()
        .body("items.kind", equalTo(List.of("COUPON", "COUPON")));
    Client.asHospital("h2").get("/v1/notices/" + notices.get(2).get("id")).then().statusCode(404);
    Client.asHospital("h3").get("/v1/notices/" + notices.get(1).get("id")).then().statusCode(404);
    Client.asHospital("h3").get("/pages/coupons/" + sample.caseId).then().statusCode(404);
    assertThat(Client.asHospital("h2").get("/pages/coupons/" + sample.caseId).asByteArray())
        .isEqualTo(pdf(notices.get(1)));
  }

  @Test
  void providersAndFacilitiesGetEnglishAndACorrectionStopsTheUnprintedNotice() throws Exception {
    var sample = new SampleCase("es", new Addressee("Ira Voss", HOME));
    var clinic = new Addressee("Green Hill Clinic", HOME);
    BiFunction<String, Boolean, Event> notice =
        (owes, corrects) ->
            new ProviderNotified(
                sample.household,
                UUID.randomUUID(),
                clinic,
                DAY,
                DAY,
                DAY.plusMonths(3),
                List.of(
                    new ProviderNotified.MemberShare(
                        sample.caseId, ANA, "S100000017", new BigDecimal(owes)),
                    new ProviderNotified.MemberShare(
                        sample.closureId, CLEO, "S100000025", BigDecimal.ZERO)),
                corrects);

    var notices =
        sample.send(
            "2026-03-09",
            notice.apply("120", false),
            notice.apply("45.5", true),
            new ShortStayOpened(
                sample.household,
                UUID.randomUUID(),
                clinic,
                "P77",
                sample.caseId,
                ANA,
                "S100000017",
                DAY.minusDays(15),
                DAY,
                false,
                null));

    assertThat(notices).extracting("status").containsExactly("WITHDRAWN", "READY", "READY");
    assertThat(text(notices.get(1)))
        .contains(
            "Corrected",
            "March 3, 2026",
            "Ana Trần S100000017 $45.50",
            "Cleo Trần S100000025 $0.00");
    assertThat(text(notices.get(2)))
        .contains("February 16, 2026 through March 3, 2026", "S100000017");
  }

  @Test
  void aRepresentativeGetsACopy() throws Exception {
    var sample = new SampleCase("fr", new Addressee("Ira Voss", HOME));

    var notices =
        sample.send("2026-06-20", sample.decided(results(person(CLEO, APPROVED, MEDICAID))));

    assertThat(notices).extracting("copy").containsExactly(false, true);
    assertThat(text(notices.get(1))).contains("Ira Voss", "copy of a letter to Ana Trần");
  }

  @Test
  void aNameStaysTextAndAnUnprintableOneBlocksNothing() throws Exception {
    var sample = new SampleCase();

    var notice =
        sample
            .send(
                "2026-06-20",
                sample.decided(
                    results(
                        person(
                            new Name("<img src=x>{#if} {0} & Ждан", "Nguye\u0302\u0303n 李😀"),
                            APPROVED,
                            MEDICAID))))
            .get(0);

    assertThat(notice).containsEntry("status", "READY");
    assertThat(html(notice))
        .contains("&lt;img src=x&gt;{#if} {0} &amp; Ждан Nguyễn 李")
        .doesNotContain("<img");
    assertThat(text(notice)).contains("<img src=x>{#if} {0} & Ждан Nguyễn");
  }

  @Test
  void aLetterWithAnImpossibleDeadlineOrNoReasonIsHeld() {
    var sample = new SampleCase();
    var stale =
        new Inquiry(
            UUID.randomUUID(),
            LocalDate.of(2026, 10, 1),
            30,
            LocalDate.of(2019, 5, 1),
            List.of(new Inquiry.Item(UUID.randomUUID(), ANA, "INCOME", null)));
    var unexplained =
        new MemberResult(
            UUID.randomUUID(), ANA, DENIED, List.of(), List.of(), List.of(), null, List.of(), null);

    var notices =
        sample.send(
            "2026-10-01",
            new InformationRequested(sample.household, stale, List.of()),
            sample.decided(results(unexplained)));

    assertThat(notices).extracting("status").containsExactly("HELD", "HELD");
    assertThat((String) notices.get(0).get("heldBecause"))
        .contains("2019-05-01 is before its own date");
    assertThat((String) notices.get(1).get("heldBecause"))
        .contains("reason and its regulation for Ana");
    mail(notices.get(0), "2026-10-01").statusCode(409).body("code", equalTo("HELD"));
    assertThat(RestAssured.get("/q/metrics").asString())
        .containsPattern("casewell_notices_held [1-9]");
  }

  @Test
  void aRejectedPaymentBringsALetterToTheVendor() throws Exception {
    UUID payment = UUID.randomUUID();
    Topics.publish(
        "casewell.payments",
        "00417253",
        UUID.randomUUID(),
        "PaymentRejected",
        "2026-06-20",
        """
        {"paymentId": "%s", "dcn": "00417253", "dvn": "000816402", "serviceCode": "MAIN", "serviceMonth": "2026-04", "units": 1, "amount": 1250.5, "reference": "INV 101",
         "vendor": {"name": "Maple Row", "address": {"line1": "1 Oak Road", "city": "Fulton", "state": "MO", "zip": "65251"}},
         "failedEdits": [{"kind": "DUPLICATE", "message": "Entered before.", "citation": "The memo"}]}
        """
            .formatted(payment));

    Map<String, Object> notice =
        await()
            .atMost(Duration.ofSeconds(60))
            .until(
                () ->
                    as("worker")
                        .get("/v1/notices?paymentId=" + payment)
                        .<Map<String, Object>>path("items[0]"),
                Objects::nonNull);

    assertThat(notice).containsEntry("kind", "PAYMENT_REJECTED");
    assertThat(text(notice))
        .contains(
            "Maple Row",
            "April 2026",
            "$1,250.50",
            "your invoice INV 101",
            "We already have a charge from you")
        .doesNotContainIgnoringCase("entered", payment.toString());
  }

  /** Ten days from March 21 end in March, and from March 22 in April. */
  @ParameterizedTest
  @CsvSource({"2026-03-21, April 2026", "2026-03-22, May 2026"})
  void aHigherPremiumAndALowerBenefitNameTheMonthAfterTheirNotice(String day, String month)
      throws Exception {
    var sample = new SampleCase();

    var notices =
        sample.send(
            day,
            premiumIncrease(sample.household),
            food(sample.household, FoodDecided.Kind.CHANGED, null));

    assertThat(text(notices.get(0)))
        .contains("From " + month + ", the premium is $20.00 a month. It was $10.00.");
    assertThat(text(notices.get(1)))
        .contains(
            "From " + month + ", your household gets $200.00 a month. It was $367.00.",
            "7 CFR 273.15");
  }

  @Test
  void aRenewalWithMonthsDeniedLeadsWithThemAndGivesTheStatesCode() throws Exception {
    var sample = new SampleCase();
    List<MemberResult.Ground> over =
        List.of(new MemberResult.Ground("X", "Income is over the limit.", "42 CFR 435.119"));
    var renewed =
        new MemberResult(
            UUID.randomUUID(),
            ANA,
            MemberResult.Result.RENEWED,
            List.of(MEDICAID),
            List.of(),
            Stream.of(11, 12)
                .map(month -> new MemberResult.MonthNotCovered(YearMonth.of(2025, month), over))
                .toList(),
            null,
            List.of(),
            "422");

    assertThat(text(sample.send("2026-01-20", sample.decided(results(renewed))).get(0)))
        .containsSubsequence(
            "renewed in part",
            "Ana Trần: not approved for November 2025 and December 2025",
            "Why",
            "435.916",
            "Reason code 422.")
        .doesNotContain("435.915");
  }

  @ParameterizedTest
  @CsvSource({
    "en, 'Ana Trần died on March 3, 2026', coverage",
    "es, Ana Trần falleció el 3 de marzo de 2026, cobertura"
  })
  void aDeathInAHouseholdWithNoHealthCoverageSpeaksOfNone(
      String language, String told, String coverage) throws Exception {
    var sample = new SampleCase(language, null);

    var notice =
        sample
            .send(
                "2026-03-09",
                new ClosureProposed(
                    sample.household,
                    sample.closureId,
                    "DEATH",
                    null,
                    null,
                    DAY,
                    false,
                    false,
                    results(person(ANA, ENDS))))
            .get(0);

    assertThat(notice).containsEntry("status", "READY");
    assertThat(text(notice)).contains(told).doesNotContainIgnoringCase(coverage, "Medicaid");
  }

  @Test
  void aPacketHasTheWorkersDueDayAndAMootOneIsStoppedButForItsRenewals() throws Exception {
    var sample = new SampleCase();
    List<Inquiry.Item> items = List.of(new Inquiry.Item(UUID.randomUUID(), ANA, "INCOME", null));
    var packet = new Inquiry(UUID.randomUUID(), DAY, 30, LocalDate.of(2026, 4, 20), items);
    var request = new Inquiry(UUID.randomUUID(), DAY, 30, null, items);

    var notices =
        sample.send(
            "2026-03-03",
            new RenewalDue(
                sample.household,
                packet,
                LocalDate.of(2026, 5, 31),
                false,
                false,
                List.of(
                    new RenewalDue.Prefilled(
                        sample.caseId, ANA, LocalDate.of(1990, 4, 2), true, null, null, null)),
                results(person(CLEO, MemberResult.Result.RENEWED, MEDICAID))),
            new InformationRequested(sample.household, request, List.of()),
            new InformationRequested(
                sample.household, new Inquiry(UUID.randomUUID(), DAY, 30, null, items), List.of()),
            new InquiryEnded(sample.household, packet.requestId()),
            new InquiryEnded(sample.household, request.requestId()));

    assertThat(notices)
        .extracting(notice -> notice.get("kind") + " " + notice.get("status"))
        .containsExactly(
            "RENEWAL_PACKET WITHDRAWN",
            "REQUEST_FOR_INFORMATION WITHDRAWN",
            "REQUEST_FOR_INFORMATION READY",
            "RENEWAL READY");
    assertThat(text(notices.get(0))).contains("form by April 20, 2026");
    assertThat(text(notices.get(3))).contains("Cleo Trần: renewed");
  }

  static PremiumChanged premiumIncrease(Household household) {
    return new PremiumChanged(
        household,
        UUID.randomUUID(),
        SampleCase.idOf(CLEO),
        CLEO,
        "CHIP",
        PremiumChanged.Kind.INCREASE,
        BigDecimal.TEN,
        BigDecimal.valueOf(20),
        null,
        null,
        null,
        10,
        null,
        BigDecimal.valueOf(250),
        BigDecimal.ZERO);
  }

  static FoodDecided food(Household household, FoodDecided.Kind kind, @Nullable YearMonth from) {
    return new FoodDecided(
        household,
        UUID.randomUUID(),
        kind,
        List.of(SampleCase.idOf(ANA)),
        List.of(ANA),
        BigDecimal.valueOf(367),
        BigDecimal.valueOf(kind == FoodDecided.Kind.DENIED ? 0 : 200),
        List.of(new FoodDecided.MonthPaid(YearMonth.of(2026, 2), BigDecimal.valueOf(186))),
        from,
        YearMonth.of(2027, 2),
        10,
        List.of(new MemberResult.Ground("FOOD_NET", "$1,950", "7 CFR 273.10(e)(1)")));
  }
}
