package org.casewell.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.events.MemberResult.Result.ENDS;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.CLEO;
import static org.casewell.notice.SampleCase.HOME;
import static org.casewell.notice.SampleCase.MEDICAID;
import static org.casewell.notice.SampleCase.because;
import static org.casewell.notice.SampleCase.html;
import static org.casewell.notice.SampleCase.idOf;
import static org.casewell.notice.SampleCase.pdf;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.results;
import static org.casewell.notice.SampleCase.text;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.casewell.events.Address;
import org.casewell.events.Addressee;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.AppealRecorded;
import org.casewell.events.CardReplaced;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.MonthsAssessed;
import org.casewell.events.OutreachDue;
import org.casewell.events.PaymentRejected;
import org.casewell.events.Period;
import org.casewell.events.PremiumChanged;
import org.casewell.events.RenewalDue;
import org.casewell.events.Results;
import org.casewell.events.SpendDownTerms;
import org.casewell.events.WorkRule;
import org.casewell.notice.paper.Language;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What letters must say, and must not say, to their particular reader. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class WordingTest {
  private static final String DAY = "2027-03-03";

  /** The five things that 42 CFR 435.561(c) lists. */
  private static final String[] OUTREACH = {
    "adults aged 19 to 64",
    "$580.00",
    "80 hours",
    "child under 14",
    "month is excused",
    "At each renewal",
    "tax credit",
    "starts or ends"
  };

  private final SampleCase sample = new SampleCase();

  @Test
  void outreachAloneIsAddressedToThePersonAndGivesTheStatesChoices() throws Exception {
    var strict =
        new WorkRule(LocalDate.of(2027, 1, 1), 80, new BigDecimal("580"), 3, 2, 3, true, true);
    var other = new SampleCase("en", new Addressee(ANA.full(), HOME), null, strict);

    var notice =
        other
            .send(DAY, new OutreachDue(other.household, UUID.randomUUID(), idOf(CLEO), CLEO))
            .get(0);

    assertThat(notice)
        .containsEntry("kind", "ENGAGEMENT_OUTREACH")
        .containsEntry("status", "READY");
    assertThat(text(notice))
        .contains(OUTREACH)
        .contains("you must still answer that one")
        .contains(
            "Cleo Trần 12 Elm Street",
            "each of the 3 months",
            "at least 2 of the months",
            "every 3 months",
            "hardship");
  }

  @Test
  void anApprovalCarriesOutreachAndOffersNoHardshipThatTheStateLacks() throws Exception {
    var approved =
        new Results(
            List.of(person(ANA, APPROVED, MEDICAID)),
            null,
            List.of(),
            List.of(idOf(ANA)),
            List.of());

    assertThat(text(sample.send(DAY, sample.decided(approved)).get(0)))
        .contains(OUTREACH)
        .contains("do not check between renewals")
        .doesNotContain("hardship");
  }

  /** 42 CFR 435.558(c). Thirty-five days from March 3 is April 7. */
  @Test
  void aPacketIsTheNoticeOfNoncomplianceAndItsFormHasEachMonthAndTheDependants() throws Exception {
    var months = new MonthsAssessed(1, YearMonth.of(2026, 12), YearMonth.of(2027, 5));
    var inquiry =
        new Inquiry(
            UUID.randomUUID(),
            LocalDate.parse(DAY),
            35,
            null,
            List.of(new Inquiry.Item(idOf(ANA), ANA, "ENGAGEMENT", null, months)));
    var onFile =
        new RenewalDue.Prefilled(
            idOf(ANA),
            ANA,
            LocalDate.of(1990, 4, 2),
            true,
            null,
            null,
            null,
            new RenewalDue.TaxPlans(true, false, List.of(CLEO)));

    var notice =
        sample
            .send(
                DAY,
                new RenewalDue(
                    sample.household,
                    inquiry,
                    LocalDate.of(2027, 5, 31),
                    false,
                    false,
                    List.of(onFile),
                    results()))
            .get(0);

    assertThat(text(notice))
        .containsSubsequence(
            "1 of the months from December 2026 through May 2027",
            "April 7, 2027",
            "$580.00",
            "80 hours",
            "tax credit",
            "apply to us again",
            "Renewal form",
            "Tax dependents: Cleo Trần",
            "Hours of work",
            "December 2026",
            "January 2027",
            "February 2027",
            "March 2027",
            "will claim")
        .doesNotContain("April 2027");
  }

  @Test
  void someoneWhoFailsOnlyTheWorkRuleIsGivenItsTestAndPromisedNoTaxCredit() throws Exception {
    var closure =
        new ClosureProposed(
            sample.household,
            sample.closureId,
            "ENGAGEMENT_NOT_SHOWN",
            null,
            new AdvanceNotice(10, true, null),
            LocalDate.of(2027, 3, 31),
            false,
            false,
            results(because("ENGAGEMENT_NOT_SHOWN", false, person(ANA, ENDS, MEDICAID))));

    assertThat(text(sample.send(DAY, closure).get(0)))
        .contains("$580.00", "80 hours", "cannot get the tax credit", "within 90 days after")
        .doesNotContain("HealthCare.gov");
  }

  /** 42 CFR 435.558(f). */
  @Test
  void lateProofOfTheWorkRuleIsNotSaidToBringBackPastMonths() throws Exception {
    List<MemberResult.Ground> reasons =
        List.of(
            new MemberResult.Ground(
                "ENGAGEMENT_NOT_SHOWN", "Did not show it.", "42 CFR 435.558(d)"),
            new MemberResult.Ground(
                "LATE_FORM_TAKEN", "Coverage then comes back.", "42 CFR 435.916"));
    var ends =
        new MemberResult(
            idOf(ANA), ANA, ENDS, List.of(MEDICAID), List.of(), List.of(), null, reasons, null);
    var closure =
        new ClosureProposed(
            sample.household,
            sample.closureId,
            "NOT_RENEWED",
            null,
            new AdvanceNotice(10, true, null),
            LocalDate.of(2027, 3, 31),
            false,
            false,
            results(ends));

    assertThat(text(sample.send(DAY, closure).get(0)))
        .contains("counts as a new application")
        .doesNotContain("comes back");
  }

  @Test
  void adviceIsForEachPersonAndOffersNoRulesThatWereJustApplied() throws Exception {
    MemberResult retired = because("COUNTABLE_OVER_LIMIT", true, person(ANA, DENIED));
    var mixed = new SampleCase();

    assertThat(text(sample.send(DAY, sample.decided(results(retired))).get(0)))
        .contains("does not change Medicare", "1-800-633-4227")
        .doesNotContain("Marketplace", "other ways");
    assertThat(
            text(
                mixed
                    .send(
                        DAY,
                        mixed.decided(
                            results(
                                retired,
                                because("INCOME_OVER_LIMIT", false, person(CLEO, DENIED)))))
                    .get(0)))
        .contains("Cleo Trần: look for a plan", "Cleo Trần: there are other ways")
        .doesNotContain("and Cleo Trần: look", "and Cleo Trần: there");
  }

  @Test
  void aCouplesSpendDownIsGivenOnce() throws Exception {
    var terms =
        new SpendDownTerms(
            UUID.randomUUID(),
            new BigDecimal("15229.98"),
            LocalDate.of(2027, 3, 1),
            LocalDate.of(2027, 8, 31),
            List.of(ANA, CLEO),
            List.of(ANA, CLEO));
    var denied =
        new Results(
            Stream.of(ANA, CLEO)
                .map(name -> because("SPEND_DOWN_OPEN", true, person(name, DENIED)))
                .toList(),
            null,
            List.of(),
            List.of(),
            List.of(terms));

    assertThat(text(sample.send(DAY, sample.decided(denied)).get(0)))
        .containsOnlyOnce("$15,229.98")
        .contains("share one spend-down", "bills of both")
        .doesNotContain("SPEND_DOWN_OPEN");
  }

  /** USPS Publication 28, section 213. */
  @ParameterizedTest
  @CsvSource({
    "12 Elm Street, Apt 4B, 12 Elm Street Apt 4B",
    "12 Elm Street, 4B, 12 Elm Street # 4B",
    "12 Elm Street, c/o Ira Voss, c/o Ira Voss<br/>12 Elm Street",
    "12345 North Presque Isle Peninsula Boulevard, Apartment 1204, Apartment 1204<br/>12345 North Presque Isle Peninsula Boulevard"
  })
  void theStreetIsTheLineAboveTheCity(String line1, String line2, String printed) {
    assertThat(html(letterTo(ANA.full(), new Address(line1, line2, "Erie", "PA", "16501"))))
        .contains("Trần<br/>" + printed + "<br/>Erie, PA 16501");
  }

  /**
   * Each part is as long as a request may make it. The window is 4 inches by 0.9, 2.1 inches down
   * and 7/8 inch in.
   */
  @ParameterizedTest
  @CsvSource({"'Montgomery '", "W"})
  void theLongestAddressStaysInTheWindow(String filler) throws Exception {
    String hundred = filler.repeat(100).substring(0, 100);
    String name = hundred + " " + hundred;
    String city = hundred.substring(0, 60);

    try (PDDocument document =
        Loader.loadPDF(
            pdf(letterTo(name, new Address(hundred, hundred, city, "PA", "16501-1234"))))) {
      var stripper = new PDFTextStripperByArea();
      stripper.addRegion("window", new Rectangle2D.Double(62, 151, 290, 65));
      stripper.extractRegions(document.getPage(0));
      assertThat(stripper.getTextForRegion("window"))
          .isEqualToIgnoringWhitespace(name + hundred + hundred + city + ", PA 16501-1234");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "en, stays at $368.00 a month, pay the difference back",
    "es, sigue siendo de $368.00, devolver la diferencia"
  })
  void anAppealOfAFoodCutSaysWhatIsKeptUnderItsOwnLaw(String language, String kept, String risk)
      throws Exception {
    var other = new SampleCase(language, null);
    var food = new AppealRecorded.Food(true, new BigDecimal("368"), new BigDecimal("120"));

    assertThat(text(other.send(DAY, appeal(other, food, null)).get(0)))
        .contains(kept, risk, "$120.00", "7 CFR 273.15(k)")
        .doesNotContain("42 CFR 431");
  }

  @Test
  void aMovedDeadlineLeadsWithTheNewDayAndWhy() throws Exception {
    assertThat(text(sample.send(DAY, appeal(sample, null, "EMERGENCY")).get(0)))
        .containsSubsequence("A new date", "June 1, 2027", "emergency", "You asked for a hearing")
        .doesNotContain("We have your request");
  }

  @ParameterizedTest
  @CsvSource({
    "QMB, SLMB, We still pay the Part B premium",
    "QMB, , 'premiums, deductibles and copays'",
    "QI, , QI no longer pays the Medicare Part B premium"
  })
  void anEndOfHelpWithMedicareSaysWhatStopsBeingPaid(String held, String next, String said)
      throws Exception {
    var loses =
        new MemberResult(
            idOf(ANA),
            ANA,
            next == null ? ENDS : MemberResult.Result.MOVES,
            List.of(new Period(held, "MEDICARE_SAVINGS", LocalDate.of(2026, 1, 1), null)),
            Stream.ofNullable(next).toList(),
            List.of(),
            null,
            List.of(new MemberResult.Ground("COUNTABLE_OVER_LIMIT", "Over.", "42 USC 1396d(p)")),
            null);
    var closure =
        new ClosureProposed(
            sample.household,
            sample.closureId,
            "NO_LONGER_ELIGIBLE",
            null,
            new AdvanceNotice(10, true, null),
            LocalDate.of(2027, 3, 31),
            false,
            false,
            results(loses));

    assertThat(text(sample.send(DAY, closure).get(0)))
        .contains("from April 1, 2027, " + held, said);
  }

  @Test
  void aDenialNamesWhatWasMissing() throws Exception {
    var denied = results(because("MISSING_INCOME", false, person(ANA, DENIED)));

    assertThat(text(sample.send(DAY, sample.decided(denied)).get(0)))
        .contains("We did not get: Proof of income");
  }

  @Test
  void anIncreaseThatIsTakenBackSaysWhyAndWhatFollows() throws Exception {
    YearMonth march = YearMonth.of(2027, 3);
    var back =
        new PremiumChanged(
            sample.household,
            UUID.randomUUID(),
            idOf(CLEO),
            CLEO,
            "CHIP",
            PremiumChanged.Kind.DECREASE,
            new BigDecimal("20"),
            BigDecimal.TEN,
            march,
            march,
            null,
            10,
            null,
            null,
            BigDecimal.TEN);

    assertThat(text(sample.send(DAY, back).get(0)))
        .contains(
            "For March 2027, the premium is $10.00.", "It stays at $10.00", "came back to us");
  }

  @ParameterizedTest
  @CsvSource({"Ida, e", "Íñigo, e", "Hilda, e", "Hierro, y", "Yolanda, y"})
  void aSpanishListFollowsTheSoundOfItsLastName(String name, String and) {
    assertThat(Language.SPANISH.write(List.of("Ana", name))).isEqualTo("Ana " + and + " " + name);
  }

  @Test
  void aVendorIsToldWhatItBilledAndWhatTheLimitLeaves() {
    var cap =
        new PaymentRejected.FailedEdit(
            "CAP",
            "The limit for ITPO is 4 units for each child in a month. Used in 2026-03: 1 unit. Left: 3 units.",
            "The service authorization (CS-67A)",
            3,
            null);
    UUID id = UUID.randomUUID();
    sample.send(
        DAY,
        new PaymentRejected(
            id,
            "60000001",
            "600000001",
            new Addressee("Oak House", HOME),
            "ITPO",
            YearMonth.of(2026, 3),
            6,
            new BigDecimal("300"),
            List.of(cap),
            null,
            null,
            null));

    Map<String, Object> notice = as("worker").get("/v1/notices?paymentId=" + id).path("items[0]");
    assertThat(html(notice))
        .contains(
            "You billed 6 units",
            "Other charges in March 2026 came to 1 unit, which leaves room for 3 units.",
            "authorization, CS-67A");
  }

  private static AppealRecorded appeal(SampleCase of, AppealRecorded.Food food, String moved) {
    return new AppealRecorded(
        of.household,
        UUID.randomUUID(),
        LocalDate.parse(DAY),
        false,
        List.of(),
        LocalDate.of(2027, 6, 1),
        null,
        food,
        moved);
  }

  private static Map<String, Object> letterTo(String name, Address address) {
    var other = new SampleCase("en", new Addressee(name, address), null, null);
    return other
        .send(DAY, new CardReplaced(other.household, UUID.randomUUID(), idOf(ANA), ANA, "S17"))
        .get(0);
  }
}
